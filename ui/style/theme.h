#pragma once

#include <QIcon>

namespace unbraid {

enum class Theme { Dark, Light };

/// Sets the style, palette and style sheet of the whole application.
void applyTheme(Theme theme);

/// The user's choice, which is remembered. Choosing also applies it.
Theme chosenTheme();
void chooseTheme(Theme theme);

/// Pictures of sound lie on this colour in both themes, because brightness stands for loudness.
inline constexpr QRgb kCanvasColour = 0xFF0C0E12;

/// One of resources/icons, by its base name, in the text colour of whatever theme is in use when it is drawn.
/// `whenOn` takes its place while a button is checked.
QIcon themedIcon(const QString& name, const QString& whenOn = {});

/// A rounded square of a stem's colour.
QIcon swatch(const QColor& colour);

QColor withAlpha(QColor colour, double alpha);

} // namespace unbraid
