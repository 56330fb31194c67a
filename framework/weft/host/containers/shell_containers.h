#pragma once

#include <weft/host/container.h>

#include <memory>

class QActionGroup;
class QDialogButtonBox;
class QLineEdit;
class QMainWindow;
class QMdiArea;
class QMessageBox;
class QStatusBar;
class QWizard;

namespace weft::detail {

/// For a menu, a menu bar or a tool bar.
std::unique_ptr<Container> createActionContainer(QWidget& holder);
std::unique_ptr<Container> createContainer(QActionGroup& group);
std::unique_ptr<Container> createContainer(QLineEdit& edit);

std::unique_ptr<Container> createContainer(QMainWindow& window);

std::unique_ptr<Container> createContainer(QStatusBar& bar);
std::unique_ptr<Container> createContainer(QDialogButtonBox& box);
std::unique_ptr<Container> createContainer(QMessageBox& box);

std::unique_ptr<Container> createContainer(QMdiArea& area);
std::unique_ptr<Container> createContainer(QWizard& wizard);

} // namespace weft::detail
