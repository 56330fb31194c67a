#include <weft/kit/style/parts.h>

#include <weft/kit/icons/icon_engine.h>

namespace weft::detail::parts {

QIcon standardIcon(QStyle::StandardPixmap which)
{
    switch (which) {
    case QStyle::SP_TitleBarMenuButton: return drawnIcon("menu");
    case QStyle::SP_TitleBarMinButton: return drawnIcon("minus");
    case QStyle::SP_TitleBarMaxButton: return drawnIcon("maximize");
    case QStyle::SP_TitleBarCloseButton:
    case QStyle::SP_DockWidgetCloseButton:
    case QStyle::SP_DialogCancelButton:
    case QStyle::SP_DialogCloseButton:
    case QStyle::SP_DialogNoButton:
    case QStyle::SP_DialogNoToAllButton:
    case QStyle::SP_DialogAbortButton:
    case QStyle::SP_BrowserStop:
    case QStyle::SP_TabCloseButton: return drawnIcon("close");
    case QStyle::SP_TitleBarNormalButton: return drawnIcon("restore");
    case QStyle::SP_TitleBarShadeButton: return drawnIcon("chevron-up");
    case QStyle::SP_TitleBarUnshadeButton: return drawnIcon("chevron-down");
    case QStyle::SP_TitleBarContextHelpButton:
    case QStyle::SP_DialogHelpButton: return drawnIcon("help");
    case QStyle::SP_MessageBoxInformation: return drawnIcon("info", kit::Status::Info);
    case QStyle::SP_MessageBoxWarning: return drawnIcon("warning", kit::Status::Warning);
    case QStyle::SP_MessageBoxCritical: return drawnIcon("error", kit::Status::Error);
    case QStyle::SP_MessageBoxQuestion: return drawnIcon("help", kit::Status::Info);
    case QStyle::SP_DesktopIcon:
    case QStyle::SP_ComputerIcon: return drawnIcon("computer");
    case QStyle::SP_TrashIcon:
    case QStyle::SP_DialogDiscardButton: return drawnIcon("trash");
    case QStyle::SP_DriveFDIcon:
    case QStyle::SP_DialogSaveButton:
    case QStyle::SP_DialogSaveAllButton: return drawnIcon("save");
    case QStyle::SP_DriveHDIcon: return drawnIcon("drive");
    case QStyle::SP_DriveCDIcon:
    case QStyle::SP_DriveDVDIcon: return drawnIcon("disc");
    case QStyle::SP_DriveNetIcon: return drawnIcon("network");
    case QStyle::SP_DirOpenIcon:
    case QStyle::SP_DialogOpenButton: return drawnIcon("folder-open");
    case QStyle::SP_DirClosedIcon:
    case QStyle::SP_DirIcon: return drawnIcon("folder");
    case QStyle::SP_DirLinkIcon:
    case QStyle::SP_DirLinkOpenIcon: return drawnIcon("folder-link");
    case QStyle::SP_DirHomeIcon: return drawnIcon("home");
    case QStyle::SP_FileIcon: return drawnIcon("file");
    case QStyle::SP_FileLinkIcon: return drawnIcon("file-link");
    case QStyle::SP_ToolBarHorizontalExtensionButton: return drawnIcon("chevrons-forward");
    case QStyle::SP_ToolBarVerticalExtensionButton: return drawnIcon("chevrons-down");
    case QStyle::SP_FileDialogStart:
    case QStyle::SP_MediaSkipBackward: return drawnIcon("skip-back");
    case QStyle::SP_FileDialogEnd:
    case QStyle::SP_MediaSkipForward: return drawnIcon("skip-forward");
    case QStyle::SP_FileDialogToParent:
    case QStyle::SP_ArrowUp: return drawnIcon("arrow-up");
    case QStyle::SP_FileDialogNewFolder: return drawnIcon("folder-new");
    case QStyle::SP_FileDialogDetailedView: return drawnIcon("list");
    case QStyle::SP_FileDialogInfoView: return drawnIcon("info");
    case QStyle::SP_FileDialogContentsView: return drawnIcon("file-text");
    case QStyle::SP_FileDialogListView: return drawnIcon("grid");
    case QStyle::SP_FileDialogBack:
    case QStyle::SP_ArrowBack: return drawnIcon("arrow-back");
    case QStyle::SP_DialogOkButton:
    case QStyle::SP_DialogApplyButton:
    case QStyle::SP_DialogYesButton:
    case QStyle::SP_DialogYesToAllButton: return drawnIcon("check");
    case QStyle::SP_DialogResetButton:
    case QStyle::SP_RestoreDefaultsButton: return drawnIcon("undo");
    case QStyle::SP_ArrowDown: return drawnIcon("arrow-down");
    case QStyle::SP_ArrowLeft: return drawnIcon("arrow-left");
    case QStyle::SP_ArrowRight: return drawnIcon("arrow-right");
    case QStyle::SP_ArrowForward:
    case QStyle::SP_CommandLink:
    case QStyle::SP_DialogIgnoreButton: return drawnIcon("arrow-forward");
    case QStyle::SP_VistaShield: return drawnIcon("shield");
    case QStyle::SP_BrowserReload:
    case QStyle::SP_DialogRetryButton: return drawnIcon("refresh");
    case QStyle::SP_MediaPlay: return drawnIcon("play");
    case QStyle::SP_MediaStop: return drawnIcon("stop");
    case QStyle::SP_MediaPause: return drawnIcon("pause");
    case QStyle::SP_MediaSeekForward: return drawnIcon("seek-forward");
    case QStyle::SP_MediaSeekBackward: return drawnIcon("seek-back");
    case QStyle::SP_MediaVolume: return drawnIcon("volume");
    case QStyle::SP_MediaVolumeMuted: return drawnIcon("muted");
    case QStyle::SP_LineEditClearButton: return drawnIcon("close", kit::Status::Neutral);
    default: return {};
    }
}

} // namespace weft::detail::parts
