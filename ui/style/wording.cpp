#include "ui/style/wording.h"

#include "core/base/notes.h"

#include <QCoreApplication>
#include <QLocale>

namespace unbraid {
namespace {

class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

} // namespace

QString clockText(double seconds, int decimals) {
    const double unit = std::pow(10, decimals);
    const double rounded = std::round(std::max(seconds, 0.0) * unit) / unit;
    const int minutes = static_cast<int>(rounded / 60);
    const double rest = rounded - 60 * minutes;
    const QLocale locale;
    return locale.toString(minutes) + ':' + (rest < 10 ? locale.zeroDigit() : QString()) +
           locale.toString(rest, 'f', decimals);
}

QString hertzText(double hertz) {
    return hertz < 999.5 ? Wording::tr("%L1 Hz").arg(hertz, 0, 'f', 0)
                         : Wording::tr("%L1 kHz").arg(hertz / 1000, 0, 'g', 3);
}

QString noteText(double hertz) {
    //: The twelve notes from C upward, with a space between them.
    const QStringList names = Wording::tr("C C♯ D D♯ E F F♯ G G♯ A A♯ B").split(' ');
    const int note = std::max(0, qRound(noteOfHertz(std::max(hertz, 1.0))));
    return names.value(note % 12) + QLocale().toString(note / 12 - 1);
}

QString keyText(Key key) {
    //: The twelve major keys from C upward, with a space between them.
    const QStringList majors = Wording::tr("C D♭ D E♭ E F F♯ G A♭ A B♭ B").split(' ');
    //: The twelve minor keys from C upward, with a space between them.
    const QStringList minors = Wording::tr("C C♯ D E♭ E F F♯ G G♯ A B♭ B").split(' ');
    return key.minor ? Wording::tr("%1 minor").arg(minors.value(key.tonic))
                     : Wording::tr("%1 major").arg(majors.value(key.tonic));
}

QString signedText(int number) {
    return (number < 0 ? QStringLiteral("−") : QString(number > 0 ? "+" : "")) + QLocale().toString(std::abs(number));
}

QString paceSuffix(Pace pace) {
    return (pace.speed == 1 ? QString() : ' ' + percentText(pace.speed)) +
           (pace.semitones == 0 ? QString() : ' ' + signedText(qRound(pace.semitones)));
}

QString pitchText(double hertz) {
    return QStringLiteral("%1 (%2)").arg(hertzText(hertz), noteText(hertz));
}

QString percentText(double fraction, int decimals) {
    return Wording::tr("%L1%").arg(100 * fraction, 0, 'f', decimals);
}

QString panText(double pan) {
    if (std::abs(pan) < 0.05) {
        return Wording::tr("centre");
    }
    return (pan < 0 ? Wording::tr("%1 left") : Wording::tr("%1 right")).arg(percentText(std::abs(pan)));
}

QString literalInMenu(QString name) {
    return name.replace('&', "&&").replace('\t', ' ');
}

} // namespace unbraid
