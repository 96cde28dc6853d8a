#include "ui/document/document.h"

#include "core/base/error.h"

namespace unbraid {

Document::Document(QObject* parent) : QObject(parent), fitter_(project_, jobs_) {
    connect(&jobs_, &Jobs::failed, this, [this](const QString& message) { tell(message, Severity::Failure); });
    connect(&fitter_, &Fitter::fitted, this, &Document::acceptFit);
    connect(&fitter_, &Fitter::drafted, this, [this](StemId source, const Draft& draft) {
        project_.setDraft(source, draft);
        announceProject();
    });
    connect(&fitter_, &Fitter::previewChanged, this, &Document::reviewShownFit);
}

Document::~Document() {
    undoStack_.disconnect(); // It would signal as it empties, to observers of a document that is half gone.
}

void Document::open(Project project) {
    jobs_.cancelInessential();
    project_ = std::move(project);
    currentStem_ = project_.empty() ? kSongStem : project_.leaves().front();
    selection_.reset();
    loop_.reset();
    undoStack_.clear();
    standing_.remove(Concern::Fits);
    emit opened();
    announceProject();
    fitter_.resume();
    emit currentStemChanged();
    emit selectionChanged();
    emit loopChanged();
    setReach(Reach::Usual);
    setPace({});
}

bool Document::edit(const QString& text, const std::function<void(Project&)>& change, Gesture gesture) {
    Project next = project_;
    try {
        change(next);
    } catch (const Error& error) {
        tell(QString::fromUtf8(error.what()), Severity::Failure);
        return false;
    }
    if (next != project_) {
        undoStack_.push(new SwapProject(text, std::move(next), gesture, [this](Project& kept) { swapProject(kept); }));
    }
    return true;
}

bool Document::canExtend(Gesture gesture) const {
    const QUndoCommand* last = undoStack_.command(undoStack_.index() - 1);
    return last && last->id() == static_cast<int>(gesture) && !undoStack_.canRedo() && !undoStack_.isClean();
}

void Document::setCurrentStem(StemId id) {
    if (id == currentStem_ || !project_.parentOf(id)) {
        return;
    }
    currentStem_ = id;
    reviewShownFit();
    emit currentStemChanged();
}

void Document::setReach(Reach reach) {
    reach_ = reach;
    emit reachChanged();
}

void Document::setPace(Pace pace) {
    pace = {std::clamp(pace.speed, Pace::kSlowest, Pace::kFastest),
            std::clamp<double>(pace.semitones, -Pace::kMostSemitones, Pace::kMostSemitones)};
    if (std::exchange(pace_, pace) != pace) {
        emit paceChanged();
    }
}

StemId Document::currentSource() const {
    const Split* split = currentSplit();
    return split ? split->source : kSongStem;
}

FitPtr Document::shownFit() const {
    const Split* split = currentSplit();
    if (!split) {
        return nullptr;
    }
    const FitPtr preview = fitter_.preview(split->source);
    return preview ? preview : split->fit;
}

void Document::setSelection(std::optional<Patch> selection) {
    if (const auto when = selection ? insideSong(selection->when) : std::nullopt) {
        selection->when = *when;
    } else {
        selection.reset();
    }
    if (std::exchange(selection_, selection) != selection) {
        emit selectionChanged();
    }
}

void Document::setLoop(std::optional<TimeRange> loop) {
    loop = loop ? insideSong(*loop) : std::nullopt;
    if (std::exchange(loop_, loop) != loop) {
        emit loopChanged();
    }
}

SampleRange Document::samplesOf(TimeRange when) const {
    const Audio& song = project_.audio();
    return {song.sampleAt(when.begin), song.sampleAt(when.end)};
}

Patch Document::wholeSong() const {
    return {{0, project_.audio().seconds()}, 1, project_.audio().rate() / 2.0};
}

void Document::selectComponents(std::vector<ComponentId> components) {
    const FitPtr fit = shownFit();
    std::erase_if(components, [&](ComponentId id) { return !fit || fit->factors.indexOf(id) < 0; });
    if (components != selectedComponents_) {
        selectedComponents_ = std::move(components);
        emit selectedComponentsChanged();
    }
}

void Document::tell(const QString& text, Severity severity) {
    emit told(text, severity);
}

void Document::warnOf(Concern concern, const QString& text) {
    const QString before = standing_.take(concern);
    if (!text.isEmpty()) {
        standing_[concern] = text;
    }
    if (text != before && !before.isEmpty()) {
        emit retracted(before);
    }
    if (text != before && !text.isEmpty()) {
        tell(text, Severity::Warning);
    }
}

void Document::swapProject(Project& other) {
    std::swap(project_, other);
    const StemId before = currentStem_;
    // When the current stem is gone, stay as near to it in the tree as possible.
    StemId near = before;
    while (!project_.stem(near)) {
        near = other.parentOf(near)->source;
    }
    if (near != before || near == kSongStem) {
        currentStem_ = project_.leaves(near).front();
    }
    announceProject();
    if (currentStem_ != before) {
        emit currentStemChanged();
    }
}

void Document::acceptFit(StemId source, const FitPtr& fit) {
    constexpr std::size_t kHistoryBytes = 200 << 20;
    project_.setFit(source, fit);
    SwapProject::limitFits(undoStack_, project_, kHistoryBytes);
    announceProject();
}

void Document::announceProject() {
    fitter_.review();
    reviewShownFit();
    emit projectChanged();
    QStringList warnings;
    for (const Split& split : project_.splits()) {
        // A stale fit's warnings stand until its refit, unless none can come.
        if (split.fit && (!split.stale || whyUnfit(split.recipe).isEmpty())) {
            warnings << split.fit->warnings;
        }
    }
    warnOf(Concern::Fits, warnings.join(' '));
}

void Document::reviewShownFit() {
    const bool sameSplit = std::exchange(announcedSource_, currentSource()) == currentSource();
    if (std::exchange(announcedFit_, shownFit()) != shownFit() || !sameSplit) {
        emit shownFitChanged();
        selectComponents(sameSplit ? selectedComponents_ : std::vector<ComponentId>());
    }
}

std::optional<TimeRange> Document::insideSong(TimeRange when) const {
    when = {std::max(when.begin, 0.0), std::min(when.end, project_.empty() ? 0 : project_.audio().seconds())};
    return when.end > when.begin ? std::optional(when) : std::nullopt;
}

} // namespace unbraid
