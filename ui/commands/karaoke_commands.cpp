#include "ui/commands/karaoke_commands.h"

#include "core/project/voices.h"
#include "ui/document/edits.h"
#include "ui/files/export_dialog.h"
#include "ui/style/wording.h"

namespace unbraid {
namespace {

/// The stem that was found as the vocals or, as another separator's is, called so.
const Stem* vocalsOf(const Project& project) {
    for (const Split& split : project.splits()) {
        const std::vector<Find>& finds = split.recipe.hints.finds;
        if (const auto found = std::ranges::find(finds, Part::Vocals, &Find::part); found != finds.end()) {
            return project.stem(found->stem);
        }
    }
    const auto named = std::ranges::find_if(project.stems(), [](const Stem& stem) {
        return stem.id != kSongStem &&
               QStringList{"vocals", partName(Part::Vocals)}.contains(stem.name, Qt::CaseInsensitive);
    });
    return named == project.stems().end() ? nullptr : &*named;
}

/// Stems that were hummed or painted keep their sound when the vocals are looked for.
std::vector<StemId> singersPointedAt(const Project& project) {
    const Split* split = project.splitOf(kSongStem);
    std::vector<StemId> stems = split ? split->recipe.stems : std::vector<StemId>();
    std::erase_if(stems, [&](StemId stem) {
        const HintKinds kinds = split->recipe.hints.about(stem).kinds();
        return stem == split->recipe.rest() || kinds.testAnyFlags(HintKind::Find | HintKind::Start) ||
               !isSung(project, stem);
    });
    return stems;
}

} // namespace

KaraokeCommands::KaraokeCommands(Workbench& bench, FileActions& files, QWidget* window)
    : QObject(window), bench_(bench) {
    hear = newAction(this,
                     {"karaoke", tr("&Karaoke: remove the vocals"),
                      tr("Find the vocals, and play the song without them"), tr("Ctrl+Shift+F"), "karaoke"},
                     [this] { removeVocals(); });
    save = newAction(this,
                     {"save-karaoke", tr("Save the &karaoke"),
                      tr("Write what you hear as one file, in the folder of your exports"), tr("Ctrl+Shift+E")},
                     [&files, &document = bench.document] {
                         const Project& project = document.project();
                         const Pace pace = document.pace();
                         files.exportTo(underFreeName(
                             {.folder = Exporter::folder(),
                              .baseName = project.song().name,
                              .parts = {mixerPart(tr("karaoke") + paceSuffix(pace), project)},
                              .format = ExportDialog::usualFormat(project.audio().channels() > 2 ? "flac" : "mp3"),
                              .pace = pace}));
                     });
    connect(&bench.document, &Document::projectChanged, this, &KaraokeCommands::follow);
    follow();
}

void KaraokeCommands::removeVocals() {
    aboutToPlay_ = bench_.document.edit(tr("Karaoke"), [](Project& project) {
        std::vector<StemId> sung = singersPointedAt(project);
        const Stem* known = vocalsOf(project);
        sung.push_back(known ? known->id : addFind(project, kSongStem, Part::Vocals));
        for (Stem stem : std::vector(project.stems())) {
            stem.soloed = false;
            stem.muted = std::ranges::count(sung, stem.id) > 0;
            project.setStem(stem);
        }
    });
    follow();
}

void KaraokeCommands::follow() {
    const Project& project = bench_.document.project();
    const Stem* vocals = vocalsOf(project);
    const bool removed = vocals && vocals->muted && std::ranges::none_of(project.stems(), &Stem::soloed);
    hear->setEnabled(!project.empty());
    save->setEnabled(removed);
    aboutToPlay_ = aboutToPlay_ && removed;
    // Until there is a fit or a draft, the vocals would still be heard.
    if (const Split* split = aboutToPlay_ ? project.parentOf(vocals->id) : nullptr;
        split && (!split->stale || split->draft)) {
        aboutToPlay_ = false;
        bench_.transport.setComparing(false);
        bench_.transport.play();
    }
}

} // namespace unbraid
