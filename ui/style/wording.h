// Quantities as the user reads them, in their language and number format.
#pragma once

#include "core/dsp/pace.h"
#include "core/music/key.h"

#include <QString>

namespace unbraid {

/// "1:23.4"
QString clockText(double seconds, int decimals = 1);

/// "440 Hz" or "2.5 kHz"
QString hertzText(double hertz);

/// The nearest note, such as "A4".
QString noteText(double hertz);

/// "E♭ major"
QString keyText(Key key);

/// "+2", "−2" or "0"
QString signedText(int number);

/// For the name of a file: " 70% −2", or nothing for the plain pace.
QString paceSuffix(Pace pace);

/// "440 Hz (A4)"
QString pitchText(double hertz);

/// "12 %"
QString percentText(double fraction, int decimals = 0);

/// "30 % left", for a place from -1 to 1.
QString panText(double pan);

/// A name of the user's, such that a menu or button shows it as it is.
QString literalInMenu(QString name);

} // namespace unbraid
