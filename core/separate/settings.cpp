#include "core/separate/settings.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <cmath>

namespace unbraid {

QVariant Setting::checked(const QVariant& value) const {
    const QString text = value.toString();
    if (kind == Kind::Choice) {
        QStringList keys;
        for (const Choice& choice : choices) {
            keys << choice.key;
        }
        if (!keys.contains(text)) {
            throw Error(Core::tr("The setting “%1” must be one of %2, not “%3”.").arg(key, keys.join(", "), text));
        }
        return text;
    }

    bool numeric = false;
    const double number = value.toDouble(&numeric);
    const bool inRange = (number >= minimum && number <= maximum) || (automatic && number == 0);
    if (!numeric || !inRange || (kind == Kind::Integer && number != std::floor(number))) {
        const QString message = kind == Kind::Integer
                                    ? Core::tr("The setting “%1” must be a whole number from %2 to %3, not “%4”.")
                                    : Core::tr("The setting “%1” must be a number from %2 to %3, not “%4”.");
        throw Error(message.arg(key, QString::number(minimum, 'g', 10), QString::number(maximum, 'g', 10), text));
    }
    return kind == Kind::Integer ? QVariant(static_cast<int>(number)) : QVariant(number);
}

} // namespace unbraid
