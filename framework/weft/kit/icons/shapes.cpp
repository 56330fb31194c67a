#include <weft/kit/icons/shapes.h>

#include <QPainter>
#include <QPainterPath>
#include <QTextStream>

#include <algorithm>
#include <array>
#include <cmath>

namespace weft::detail {
namespace {

#define WEFT_FOLDER                                                                                               \
    "M1.5 4 Q1.5 2.5 3 2.5 L6 2.5 L8 4.5 L13 4.5 Q14.5 4.5 14.5 6 L14.5 12 Q14.5 13.5 13 13.5 L3 13.5 Q1.5 13.5 " \
    "1.5 12 Z "
#define WEFT_SHEET                                                                                                \
    "M2.5 3 Q2.5 1.5 4 1.5 L9.5 1.5 L13.5 5.5 L13.5 13 Q13.5 14.5 12 14.5 L4 14.5 Q2.5 14.5 2.5 13 Z M9.5 1.5 "   \
    "L9.5 5.5 L13.5 5.5 "
#define WEFT_SPEAKER "M1.5 5.5 L4.5 5.5 L8.5 2.5 L8.5 13.5 L4.5 10.5 L1.5 10.5 Z "

// clang-format off
constexpr auto shapes = std::to_array<Shape>({
    {"arrow-back", "M13.5 7.5 L2.5 7.5 M7.5 2.5 L2.5 7.5 L7.5 12.5", true},
    {"arrow-down", "M7.5 2.5 L7.5 13.5 M2.5 8.5 L7.5 13.5 L12.5 8.5"},
    {"arrow-forward", "M2.5 7.5 L13.5 7.5 M8.5 2.5 L13.5 7.5 L8.5 12.5", true},
    {"arrow-left", "M13.5 7.5 L2.5 7.5 M7.5 2.5 L2.5 7.5 L7.5 12.5"},
    {"arrow-right", "M2.5 7.5 L13.5 7.5 M8.5 2.5 L13.5 7.5 L8.5 12.5"},
    {"arrow-up", "M7.5 13.5 L7.5 2.5 M2.5 7.5 L7.5 2.5 L12.5 7.5"},
    {"calendar", "R1.5 2.5 13 12 2 M1.5 6.5 L14.5 6.5 M4.5 1.5 L4.5 3.5 M11.5 1.5 L11.5 3.5"},
    {"check", "B M3.25 8.5 L6.5 11.75 L12.75 4.75"},
    {"chevron-back", "B M10 4 L6 8 L10 12", true},
    {"chevron-down", "B M4 6 L8 10 L12 6"},
    {"chevron-forward", "B M6 4 L10 8 L6 12", true},
    {"chevron-left", "B M10 4 L6 8 L10 12"},
    {"chevron-right", "B M6 4 L10 8 L6 12"},
    {"chevron-up", "B M4 10 L8 6 L12 10"},
    {"chevrons-back", "B M7.5 4.5 L4 8 L7.5 11.5 M12 4.5 L8.5 8 L12 11.5", true},
    {"chevrons-down", "B M4.5 4 L8 7.5 L11.5 4 M4.5 8.5 L8 12 L11.5 8.5"},
    {"chevrons-forward", "B M4 4.5 L7.5 8 L4 11.5 M8.5 4.5 L12 8 L8.5 11.5", true},
    {"close", "B M4.25 4.25 L11.75 11.75 M11.75 4.25 L4.25 11.75"},
    {"computer", "R1.5 2.5 13 9 1.5 M5.5 14.5 L10.5 14.5 M6.5 11.5 L6.5 14.5 M9.5 11.5 L9.5 14.5"},
    {"copy", "R5.5 5.5 9 9 1.5 M3.5 10.5 L3 10.5 Q1.5 10.5 1.5 9 L1.5 3 Q1.5 1.5 3 1.5 L9 1.5 Q10.5 1.5 10.5 3 L10.5 3.5"},
    {"dash", "F R4.5 7.5 7 1 0.5"},
    {"disc", "O8 8 6.5 O8 8 1.5"},
    {"drive", "R1.5 8.5 13 5 1.5 M1.5 9.5 L3.5 3.5 L12.5 3.5 L14.5 9.5 D12 11 0.8"},
    {"edit", "M2.5 13.5 L3.5 9.5 L10.5 2.5 Q11.5 1.5 12.5 2.5 L13.5 3.5 Q14.5 4.5 13.5 5.5 L6.5 12.5 Z M9.5 3.5 L12.5 6.5"},
    {"error", "O8 8 6.5 M5.5 5.5 L10.5 10.5 M10.5 5.5 L5.5 10.5"},
    {"file", WEFT_SHEET},
    {"file-link", WEFT_SHEET "M5.5 11.5 L9.5 7.5 M6.5 7.5 L9.5 7.5 L9.5 10.5"},
    {"file-text", WEFT_SHEET "M5.5 8.5 L10.5 8.5 M5.5 11.5 L10.5 11.5"},
    {"folder", WEFT_FOLDER},
    {"folder-link", WEFT_FOLDER "M5.5 11.5 L9.5 7.5 M6.5 7.5 L9.5 7.5 L9.5 10.5"},
    {"folder-new", WEFT_FOLDER "M5.5 9.5 L9.5 9.5 M7.5 7.5 L7.5 11.5"},
    {"folder-open", "M12.5 7.5 L12.5 6 Q12.5 4.5 11 4.5 L8 4.5 L6 2.5 L3 2.5 Q1.5 2.5 1.5 4 L1.5 13.5 L12.5 13.5 L14.5 7.5 L4.5 7.5 L1.5 13.5"},
    {"grid", "R2.5 2.5 4 4 1 R9.5 2.5 4 4 1 R2.5 9.5 4 4 1 R9.5 9.5 4 4 1"},
    {"help", "O8 8 6.5 A8 6.4 1.9 170 -235 L8 9 D8 11.3 0.8"},
    {"home", "M2.5 7 L8 1.5 L13.5 7 L13.5 13.5 L9.5 13.5 L9.5 9.5 L6.5 9.5 L6.5 13.5 L2.5 13.5 Z"},
    {"info", "O7.5 7.5 7 M7.5 7.5 L7.5 10.5 D7.5 4.8 0.9"},
    {"list", "M5.5 3.5 L13.5 3.5 M5.5 7.5 L13.5 7.5 M5.5 11.5 L13.5 11.5 D2.5 3.5 0.9 D2.5 7.5 0.9 D2.5 11.5 0.9"},
    {"maximize", "R3.5 3.5 9 9 1.5"},
    {"menu", "M2.5 3.5 L13.5 3.5 M2.5 7.5 L13.5 7.5 M2.5 11.5 L13.5 11.5"},
    {"minus", "M2.5 7.5 L12.5 7.5"},
    {"more", "D3 8 1.2 D8 8 1.2 D13 8 1.2"},
    {"more-vertical", "D8 3 1.2 D8 8 1.2 D8 13 1.2"},
    {"muted", WEFT_SPEAKER "M10.5 6 L14.5 10 M14.5 6 L10.5 10"},
    {"network", "O8 8 6.5 M1.5 7.5 L14.5 7.5 M8 1.5 Q2.5 8 8 14.5 Q13.5 8 8 1.5"},
    {"pause", "F R4.5 3.5 2 9 0.5 R9.5 3.5 2 9 0.5"},
    {"play", "F M4.5 2.5 L13.5 8 L4.5 13.5 Z"},
    {"plus", "M2.5 7.5 L12.5 7.5 M7.5 2.5 L7.5 12.5"},
    {"refresh", "A8 8 5.5 -5 -320 M13.5 1.5 L13.5 5.5 L9.5 5.5"},
    {"restore", "R3.5 5.5 7 7 1.5 M5.5 3.5 L10.5 3.5 Q12.5 3.5 12.5 5.5 L12.5 10.5"},
    {"save", "M2.5 4 Q2.5 2.5 4 2.5 L10.5 2.5 L13.5 5.5 L13.5 12 Q13.5 13.5 12 13.5 L4 13.5 Q2.5 13.5 2.5 12 Z M4.5 13.5 L4.5 8.5 L11.5 8.5 L11.5 13.5 M5.5 2.5 L5.5 5.5 L9.5 5.5 L9.5 2.5"},
    {"search", "O7 7 4.5 M10.5 10.5 L14 14"},
    {"seek-back", "F M7.5 4.5 L2.5 8 L7.5 11.5 Z M13.5 4.5 L8.5 8 L13.5 11.5 Z"},
    {"seek-forward", "F M2.5 4.5 L7.5 8 L2.5 11.5 Z M8.5 4.5 L13.5 8 L8.5 11.5 Z"},
    {"shield", "M8 1.5 L13.5 3.5 L13.5 8 Q13.5 12.5 8 14.5 Q2.5 12.5 2.5 8 L2.5 3.5 Z"},
    {"skip-back", "F M12.5 3.5 L5.5 8 L12.5 12.5 Z M3.5 3.5 L3.5 12.5"},
    {"skip-forward", "F M3.5 3.5 L10.5 8 L3.5 12.5 Z M12.5 3.5 L12.5 12.5"},
    {"stop", "F R3.5 3.5 9 9 1"},
    {"success", "O8 8 6.5 M5 8.2 L7.1 10.3 L11 6"},
    {"tick", "BB M4.4 8.3 L6.9 10.8 L11.6 5.5"},
    {"trash", "M2.5 3.5 L13.5 3.5 M5.5 3.5 L6.5 1.5 L9.5 1.5 L10.5 3.5 M3.5 3.5 L3.5 13 Q3.5 14.5 5 14.5 L11 14.5 Q12.5 14.5 12.5 13 L12.5 3.5 M6.5 6.5 L6.5 11.5 M9.5 6.5 L9.5 11.5"},
    {"undo", "M5.5 2.5 L2.5 5.5 L5.5 8.5 M2.5 5.5 L9.5 5.5 Q13.5 5.5 13.5 9.5 Q13.5 13.5 9.5 13.5 L5.5 13.5", true},
    {"user", "O8 5 2.8 M2.5 14.5 Q2.5 10.5 6.5 10.5 L9.5 10.5 Q13.5 10.5 13.5 14.5"},
    {"volume", WEFT_SPEAKER "A8.5 8 3 40 -80 A8.5 8 6 45 -90"},
    {"warning", "M6.5 2.5 Q7.5 0.8 8.5 2.5 L14 12 Q14.8 13.5 13 13.5 L2 13.5 Q0.2 13.5 1 12 Z M7.5 5.5 L7.5 8.5 D7.5 11 0.9"},
});
// clang-format on

#undef WEFT_FOLDER
#undef WEFT_SHEET
#undef WEFT_SPEAKER

/// Turns an outline into paths in device pixels.
class OutlineReader {
public:
    OutlineReader(const char* outline, int size)
        : m_stream(QByteArray(outline)), m_scale(size / 16.0), m_isBold(*outline == 'B')
    {
        stroke = m_isBold ? (outline[1] == 'B' ? 1.7 : 1.3) * m_scale
                          : std::max(1.0, std::round(m_scale * (size > 32 ? 0.9 : 1)));
        for (char command = 0; !(m_stream >> Qt::ws).atEnd();) {
            m_stream >> command;
            follow(command);
        }
    }

    QPainterPath lines;
    QPainterPath dots;
    double stroke = 1;

private:
    double number()
    {
        double value = 0;
        m_stream >> value;
        return value;
    }
    /// What is in the middle of a pixel on the grid is moved to where its stroke covers whole pixels.
    double place(double value) const
    {
        if (m_isBold || std::abs(value - std::floor(value) - 0.5) > 0.01)
            return value * m_scale;
        // A tie goes outwards, so that a symmetrical shape stays so.
        return std::round(value * m_scale - stroke / 2 + (value < 8 ? -0.01 : 0.01)) + stroke / 2;
    }
    QPointF point()
    {
        const double x = number();
        return {place(x), place(number())};
    }
    QRectF circle()
    {
        const double x = number();
        const double y = number();
        const double radius = number();
        return {QPointF(place(x - radius), place(y - radius)), QPointF(place(x + radius), place(y + radius))};
    }
    void follow(char command)
    {
        if (command == 'M') {
            lines.moveTo(point());
        } else if (command == 'L') {
            lines.lineTo(point());
        } else if (command == 'Q') {
            const QPointF control = point();
            lines.quadTo(control, point());
        } else if (command == 'Z') {
            lines.closeSubpath();
        } else if (command == 'O') {
            lines.addEllipse(circle());
        } else if (command == 'D') {
            const QPointF center = point();
            const double radius = number() * m_scale;
            dots.addEllipse(center, radius, radius);
        } else if (command == 'A') {
            const QRectF bounds = circle();
            const double from = number();
            lines.arcMoveTo(bounds, from);
            lines.arcTo(bounds, from, number());
        } else if (command == 'R') {
            const std::array part{number(), number(), number(), number(), number() * m_scale};
            const QPointF end(place(part[0] + part[2]), place(part[1] + part[3]));
            lines.addRoundedRect({QPointF(place(part[0]), place(part[1])), end}, part[4], part[4]);
        }
    }

    QTextStream m_stream;
    double m_scale;
    bool m_isBold;
};

} // namespace

const Shape* shapeNamed(QStringView name)
{
    const auto found =
        std::ranges::find_if(shapes, [&](const Shape& shape) { return name == QLatin1String(shape.name); });
    return found == shapes.end() ? nullptr : &*found;
}

QStringList shapeNames()
{
    QStringList names;
    for (const Shape& shape : shapes)
        names.append(QLatin1String(shape.name));
    return names;
}

QImage drawShape(const Shape& shape, int size, const QColor& color)
{
    const OutlineReader paths(shape.outline, size);
    QImage image(size, size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(Qt::black, paths.stroke, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (*shape.outline == 'F')
        painter.setBrush(Qt::black);
    painter.drawPath(paths.lines);
    painter.fillPath(paths.dots, Qt::black);
    // Coloured afterwards, so that a translucent colour is even where strokes overlap.
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), color);
    painter.end();
    return image;
}

} // namespace weft::detail
