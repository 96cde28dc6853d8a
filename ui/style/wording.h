// Quantities as the user reads them, in their language and number format.
#pragma once

#include <QString>

namespace unbraid {

/// "1:23.4"
QString clockText(double seconds, int decimals = 1);

/// "440 Hz" or "2.5 kHz"
QString hertzText(double hertz);

/// The nearest note, such as "A4".
QString noteText(double hertz);

/// "440 Hz (A4)"
QString pitchText(double hertz);

/// "12 %"
QString percentText(double fraction, int decimals = 0);

/// "30 % left", for a place from -1 to 1.
QString panText(double pan);

/// A name of the user's, such that a menu or button shows it as it is.
QString literalInMenu(QString name);

} // namespace unbraid
