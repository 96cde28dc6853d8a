#include "ui/models/hint_model.h"

#include "core/separate/laying.h"
#include "ui/document/edits.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

namespace unbraid {

HintModel::HintModel(Document& document) : document_(document) {
    connect(&document, &Document::projectChanged, this, &HintModel::refresh);
    connect(&document, &Document::currentStemChanged, this, &HintModel::refresh);
    refresh();
}

void HintModel::removeHint(int row) {
    const auto remove = [gone = rows_[row], rest = document_.currentSplit()->recipe.rest()](Hints& hints) {
        const auto from = [&](auto& list) { list.erase(list.begin() + gone.position); };
        switch (gone.kind) {
        case HintKind::Guide:
            return from(hints.guides);
        case HintKind::Example:
            return from(hints.examples);
        case HintKind::Start:
            return from(hints.starts);
        case HintKind::Find:
            return from(hints.finds);
        case HintKind::Score:
            hints.scores[gone.position].stem = rest; // The other tracks need it to find their place.
            return hints.dropUnusedScores(rest);
        case HintKind::Paint:
            // Erasing may have touched the paint of other stems, so it goes only with the last of that.
            const auto erases = [](const Stroke& stroke) { return stroke.tool == PaintTool::Eraser; };
            std::erase_if(hints.paint, [&](const Stroke& s) { return s.stem == gone.stem && !erases(s); });
            if (std::ranges::all_of(hints.paint, erases)) {
                hints.paint.clear();
            }
        }
    };
    document_.edit(tr("Remove hint"), [&](Project& project) {
        const StemId source = document_.currentSource();
        changeHints(project, source, remove);
        // With no hint left the automatic method would group blindly, which nobody who takes a hint back expects.
        if (const Split& split = *project.splitOf(source); !split.recipe.hints.kinds() &&
                                                           split.recipe.method == Recipe().method &&
                                                           split.grouping.assignments.empty()) {
            project.setFit(source, nullptr);
        }
    });
}

int HintModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : std::ssize(rows_);
}

QVariant HintModel::data(const QModelIndex& index, int role) const {
    if (index.isValid() && role == Qt::DisplayRole) {
        return rows_[index.row()].text;
    }
    return index.isValid() && role == Qt::DecorationRole ? swatch(rows_[index.row()].colour) : QVariant();
}

void HintModel::refresh() {
    const Split* split = document_.currentSplit();
    if (std::vector<Row> rows = split ? rowsOf(*split) : std::vector<Row>(); rows != rows_) {
        beginResetModel();
        rows_ = std::move(rows);
        endResetModel();
    }
}

std::vector<HintModel::Row> HintModel::rowsOf(const Split& split) const {
    const Hints& hints = split.recipe.hints;
    std::vector<Row> rows;
    for (const StemId stem : split.recipe.stems) {
        const QRgb colour = document_.project().stem(stem)->colour;
        const auto list = [&](const auto& items, HintKind kind, const auto& textOf) {
            for (std::size_t i = 0; i < items.size(); ++i) {
                if (items[i].stem == stem) {
                    rows.push_back({textOf(items[i]), colour, stem, kind, i});
                }
            }
        };
        list(hints.finds, HintKind::Find, [](const Find& find) { return tr("Find: %1").arg(partName(find.part)); });
        list(hints.guides, HintKind::Guide, [&](const Guide& guide) { return guideText(guide, split); });
        if (stem != split.recipe.rest()) {
            list(hints.scores, HintKind::Score, [&](const ScorePart& part) { return scoreText(part, split); });
        }
        list(hints.examples, HintKind::Example, [](const Clip& clip) { return tr("Example: %1").arg(clip.name); });
        list(hints.starts, HintKind::Start, [](const Clip& clip) { return tr("Start: %1").arg(clip.name); });
        const int strokes = std::ranges::count_if(
            hints.paint, [&](const Stroke& stroke) { return stroke.stem == stem && stroke.tool != PaintTool::Eraser; });
        if (strokes > 0) {
            rows.push_back({strokes == 1 ? tr("Paint: one stroke") : tr("Paint: %Ln strokes", nullptr, strokes), colour,
                            stem, HintKind::Paint});
        }
    }
    return rows;
}

QString HintModel::guideText(const Guide& guide, const Split& split) {
    const GuideMatch* match = matchOf(guide, split.fit.get());
    const QString title = tr("Guide: %1").arg(guide.name);
    if (split.recipe.hints.isReplaced(guide) || (match && match->replaced && !split.stale)) {
        return title + QChar::LineSeparator + tr("replaced by a later take");
    }
    if (!match || !match->found) {
        return match ? title + QChar::LineSeparator + tr("does not match the song") : title;
    }
    QString text = (match->delay < 0 ? tr("%L1 s early") : tr("%L1 s late")).arg(std::abs(match->delay), 0, 'f', 2);
    if (!match->passages.empty() && match->passages.front().start != guide.start) {
        const Passage& first = match->passages.front();
        text = tr("found at %1").arg(clockText(std::max(first.start + first.begin, 0.0)));
    }
    if (!match->pitched) {
        text += " · " + tr("no pitch, so its timing leads");
    } else if (const int steps = std::abs(match->semitones); steps > 0) {
        const QString interval =
            steps == 12 ? tr("an octave") : (steps == 1 ? tr("a semitone") : tr("%Ln semitones", nullptr, steps));
        //: %1 is an interval, such as "2 semitones".
        text += " · " + (match->semitones > 0 ? tr("%1 low") : tr("%1 high")).arg(interval);
    }
    return title + QChar::LineSeparator + text;
}

QString HintModel::scoreText(const ScorePart& part, const Split& split) {
    const bool missed = split.fit && std::ranges::any_of(split.fit->scores, [&](const ScoreMatch& score) {
                            return score.name == part.name && !score.found;
                        });
    return tr("Score: %1").arg(part.track) +
           (missed ? QChar::LineSeparator + tr("does not match the song") : QString());
}

} // namespace unbraid
