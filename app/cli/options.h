#pragma once

#include "core/base/error.h"
#include "core/dsp/pace.h"
#include "core/media/format.h"
#include "core/project/batch/songs.h"
#include "core/project/separator.h"
#include "core/separate/recipe.h"

#include <QCoreApplication>

namespace unbraid::cli {

/// The translation context of the command line.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(Cli)
};

/// A command line that makes no sense, as opposed to a file that cannot be used.
class UsageError : public Error {
public:
    using Error::Error;
};

struct NamedFile {
    QString stem;
    QString path;
};

struct Options {
    enum class Command { Help, Version, Separate, Export, Demo };

    Command command = Command::Help;
    QStringList inputs;
    QString folder;
    AudioFormat format;
    Pace pace;
    bool force = false;
    bool skipExisting = false;
    bool notes = false;
    int track = 0;   ///< 0 for the main one.
    int threads = 0; ///< 0 for all.

    std::vector<NamedFile> guides;
    std::map<QString, double> places; ///< Where guides begin, by their stems' names in lower case.
    std::vector<NamedFile> examples;
    std::vector<NamedFile> starts;
    std::optional<Separator> separator;
    QString score;
    std::vector<std::pair<QString, QString>> parts; ///< Each a stem and a track of the score.
    QStringList paint;
    std::vector<std::pair<QString, Part>> finds;
    int blindStems = 0; ///< 0 if there are hints.
    QString method;
    Settings settings;

    QString savePath;
    QString reportPath;
};

/// Throws UsageError.
Options parseOptions(const QStringList& arguments);

/// What --help prints. Its methods and settings come from the table of methods.
QString helpText();

} // namespace unbraid::cli
