#pragma once

#include <QString>
#include <QVariantMap>
#include <vector>

namespace unbraid {

/// Values by key: an int, a double, or the key of a choice. One that is left out has its default.
using Settings = QVariantMap;

/// One setting of a method, declared once for the Advanced panel, the command line and the project file.
struct Setting {
    enum class Kind { Integer, Real, Choice };
    struct Choice {
        QString key;
        QString label;
        bool needsStereo = false; ///< Whether the window offers it only for a song with more than one channel.
    };

    QString key; ///< Also the name of its command-line option.
    QString label;
    QString help;
    Kind kind = Kind::Integer;
    QVariant initial;
    double minimum = 0;
    double maximum = 0;
    bool automatic = false; ///< Whether 0 is allowed too, and lets the method decide.
    std::vector<Choice> choices;

    /// The value, which may be given as text, in this setting's type. Throws Error if it is not allowed.
    QVariant checked(const QVariant& value) const;
};

/// Named settings, such as those of a paper.
struct Preset {
    QString key;
    QString label;
    Settings settings;
};

} // namespace unbraid
