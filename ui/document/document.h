#pragma once

#include "core/dsp/pace.h"
#include "ui/document/fitter.h"
#include "ui/document/history.h"

namespace unbraid {

/// A stretch of time and a band of frequencies. The default band is all of them.
struct Patch {
    TimeRange when;
    double lowHertz = 0;
    double highHertz = std::numeric_limits<double>::infinity();

    bool wholeBand() const { return lowHertz <= 0 && std::isinf(highHertz); }
    bool operator==(const Patch&) const = default;
};

enum class Severity { Note, Warning, Failure };

/// What can stay amiss for a while.
enum class Concern { Fits, Autosave };

/// The open project, its history, and what the user is pointing at. Views observe it. Use it from the GUI thread.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const Project& project() const { return project_; }
    /// Starts afresh with another project, which counts as saved. Jobs that are not essential are cancelled.
    void open(Project project);

    /// Changes the project as one undo step called `text`. If `change` throws Error, nothing changes, the user is
    /// told, and the result is false. Whatever the change outdates is refitted in the background.
    bool edit(const QString& text, const std::function<void(Project&)>& change, Gesture gesture = Gesture::None);
    /// Whether an edit with this gesture would join the last undo step.
    bool canExtend(Gesture gesture) const;
    /// Its clean state is the document's: call `setClean` after a save, and `resetClean` after a recovery.
    QUndoStack& undoStack() { return undoStack_; }

    Jobs& jobs() { return jobs_; }
    Fitter& fitter() { return fitter_; }
    /// Whether no job is running or about to.
    bool settled() const { return jobs_.idle() && !fitter_.busy(); }

    /// The stem that paint and other hints go to. It is kSongStem until there is a split.
    StemId currentStem() const { return currentStem_; }
    void setCurrentStem(StemId id);
    /// The split that the current stem is part of, or null; and the stem that it divides.
    const Split* currentSplit() const { return project_.parentOf(currentStem_); }
    StemId currentSource() const;
    /// The current split's fit as far as it has come, or null.
    FitPtr shownFit() const;

    /// How far the next stroke or take reaches. It goes back to the usual when another song is opened.
    Reach reach() const { return reach_; }
    void setReach(Reach reach);

    /// How the song is played. It too goes back when another song is opened.
    Pace pace() const { return pace_; }
    /// Keeps it within the limits.
    void setPace(Pace pace);

    /// Both lie inside the song.
    const std::optional<Patch>& selection() const { return selection_; }
    const std::optional<TimeRange>& loop() const { return loop_; }
    void setSelection(std::optional<Patch> selection);
    void setLoop(std::optional<TimeRange> loop);
    /// The samples of the song that a stretch covers.
    SampleRange samplesOf(TimeRange when) const;
    /// All of the song's time and frequencies, with finite bounds.
    Patch wholeSong() const;

    /// Components of the current split.
    const std::vector<ComponentId>& selectedComponents() const { return selectedComponents_; }
    void selectComponents(std::vector<ComponentId> components);

    /// Shows a sentence to the user, as plain text and without stopping them.
    void tell(const QString& text, Severity severity = Severity::Note);
    /// Tells a warning that holds until the next call for its concern. An empty one takes it back.
    void warnOf(Concern concern, const QString& text);
    QStringList standingWarnings() const { return standing_.values(); }

signals:
    /// Another project has been opened. The signals below follow it.
    void opened();
    /// By an edit, undo, redo, a finished fit, or opening.
    void projectChanged();
    void currentStemChanged();
    void shownFitChanged();
    void selectionChanged();
    void reachChanged();
    void loopChanged();
    void paceChanged();
    void selectedComponentsChanged();
    void told(const QString& text, unbraid::Severity severity);
    /// A standing warning no longer holds.
    void retracted(const QString& text);

private:
    void swapProject(Project& other);
    void acceptFit(StemId source, const FitPtr& fit);
    void announceProject();
    void reviewShownFit();
    std::optional<TimeRange> insideSong(TimeRange when) const;

    Project project_;
    QUndoStack undoStack_;
    Fitter fitter_; // Before the jobs, because their workers post to it until they have been waited for.
    Jobs jobs_;
    StemId currentStem_ = kSongStem;
    StemId announcedSource_ = kSongStem;
    FitPtr announcedFit_;
    QMap<Concern, QString> standing_;
    Pace pace_;
    Reach reach_ = Reach::Usual;
    std::optional<Patch> selection_;
    std::optional<TimeRange> loop_;
    std::vector<ComponentId> selectedComponents_;
};

} // namespace unbraid
