#include "ui/style/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QSvgRenderer>

namespace unbraid {
namespace {

constexpr auto kThemeKey = "look/theme";

struct Shade {
    QPalette::ColorRole role;
    QRgb dark;
    QRgb light;
};

constexpr Shade kShades[] = {
    {QPalette::Window, 0x1B1E24, 0xF3F4F6},      {QPalette::WindowText, 0xE3E6EB, 0x1C2027},
    {QPalette::Base, 0x14161B, 0xFFFFFF},        {QPalette::AlternateBase, 0x242932, 0xE6ECF6},
    {QPalette::Text, 0xE3E6EB, 0x1C2027},        {QPalette::PlaceholderText, 0x98A1AE, 0x5C6572},
    {QPalette::Button, 0x2B303A, 0xE4E7EB},      {QPalette::ButtonText, 0xE3E6EB, 0x2A303A},
    {QPalette::Light, 0x454C59, 0xFFFFFF},       {QPalette::Midlight, 0x3C4350, 0xCDD2DA},
    {QPalette::Mid, 0x30353F, 0xCFD3DA},         {QPalette::Dark, 0x101216, 0xA9AFB9},
    {QPalette::Highlight, 0x3574D9, 0x2A68CC},   {QPalette::HighlightedText, 0xFFFFFF, 0xFFFFFF},
    {QPalette::ToolTipBase, 0x14161B, 0xFFFFFF}, {QPalette::ToolTipText, 0xE3E6EB, 0x1C2027},
    {QPalette::Link, 0x7FB0FF, 0x1F5BBF}};

QByteArray resourceBytes(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Draws an icon afresh at whatever size is asked for, so that it is sharp on every screen.
class DrawnIcon : public QIconEngine {
public:
    using Draw = std::function<void(QPainter&, const QRect&, QIcon::Mode, QIcon::State)>;

    explicit DrawnIcon(Draw draw) : draw_(std::move(draw)) {}

    QIconEngine* clone() const override { return new DrawnIcon(draw_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        draw_(*painter, rect, mode, state);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    Draw draw_;
};

/// Fusion, without the parts of it that look dated on a flat, dark panel.
class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        const bool unwanted = hint == SH_EtchDisabledText || hint == SH_DialogButtonBox_ButtonsHaveIcons;
        return unwanted ? 0 : QProxyStyle::styleHint(hint, option, widget, result);
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override {
        const bool asks = icon == SP_MessageBoxQuestion || icon == SP_MessageBoxWarning;
        return asks ? themedIcon("warning") : QProxyStyle::standardIcon(icon, option, widget);
    }
};

} // namespace

void applyTheme(Theme theme) {
    QPalette palette;
    for (const Shade& shade : kShades) {
        palette.setColor(shade.role, theme == Theme::Dark ? shade.dark : shade.light);
    }
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::PlaceholderText}) {
        palette.setColor(QPalette::Disabled, role, theme == Theme::Dark ? 0x626A77 : 0x9AA1AC);
    }
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(new FlatStyle);
    }
    QApplication::setPalette(palette);
    qApp->setStyleSheet(QString::fromUtf8(resourceBytes(":/window.qss")));
}

Theme chosenTheme() {
    return QSettings().value(kThemeKey).toString() == "light" ? Theme::Light : Theme::Dark;
}

void chooseTheme(Theme theme) {
    QSettings().setValue(kThemeKey, theme == Theme::Light ? "light" : "dark");
    applyTheme(theme);
}

QIcon themedIcon(const QString& name, const QString& whenOn) {
    const auto source = [](const QString& base) { return resourceBytes(":/icons/" + base + ".svg"); };
    return QIcon(new DrawnIcon([off = source(name), on = source(whenOn.isEmpty() ? name : whenOn)](
                                   QPainter& painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) {
        QByteArray svg = state == QIcon::On ? on : off;
        svg.replace("currentColor", QApplication::palette().buttonText().color().name().toLatin1());
        painter.setOpacity(mode == QIcon::Disabled ? 0.3 : 1);
        QSvgRenderer(svg).render(&painter, rect);
    }));
}

QIcon swatch(const QColor& colour) {
    return QIcon(new DrawnIcon([colour](QPainter& painter, const QRect& rect, QIcon::Mode, QIcon::State) {
        const double rim = rect.height() / 8.0;
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawRoundedRect(QRectF(rect).adjusted(rim, rim, -rim, -rim), 1.5 * rim, 1.5 * rim);
    }));
}

QColor withAlpha(QColor colour, double alpha) {
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace unbraid
