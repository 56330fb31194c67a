#pragma once

#include <QObject>

namespace embedded {

/// How the text is shown. An ordinary `QObject`, which knows nothing of Weft.
class ViewOptions : public QObject {
    Q_OBJECT
    Q_PROPERTY(int fontSize READ fontSize WRITE setFontSize NOTIFY fontSizeChanged)
    Q_PROPERTY(bool wrapsLines READ wrapsLines WRITE setWrapsLines NOTIFY wrapsLinesChanged)

public:
    static constexpr int smallestFont = 8;
    static constexpr int largestFont = 32;

    int fontSize() const { return m_fontSize; }
    void setFontSize(int points);
    bool wrapsLines() const { return m_wrapsLines; }
    void setWrapsLines(bool wraps);

signals:
    void fontSizeChanged(int points);
    void wrapsLinesChanged(bool wraps);

private:
    int m_fontSize = 12;
    bool m_wrapsLines = true;
};

} // namespace embedded
