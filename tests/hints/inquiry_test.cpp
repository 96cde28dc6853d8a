#include "core/hints/inquiry.h"
#include "tests/support/music.h"
#include "tests/support/registry.h"

#include <QTest>

namespace unbraid::test {

class InquiryTest : public QObject {
    Q_OBJECT

private slots:
    void aSweepIsAnsweredAgainOnceItEnclosesAStroke() {
        const Audio song = backing(20, 1);
        const auto hearing = learned::Hearing::of(song);
        const std::vector<Stroke> paint{{1, PaintTool::Box, {{0.5, 100}, {2.5, 800}}},
                                        {2, PaintTool::Box, {{4, 50}, {20, 8000}}}};
        const Run far = hearing->framesOver(15, 16);
        const auto forgets = [&](const Stroke& added) {
            Inquiry inquiry(1, {.paint = paint}, false, song, hearing, {});
            std::vector<Stroke> more = paint;
            more.push_back(added);
            return std::ranges::any_of(inquiry.repaint(more, song, {}),
                                       [&](Run run) { return run.within(far).count > 0; });
        };
        // They are too faint to teach a timbre, which would reach the whole song anyway.
        QVERIFY(forgets({1, PaintTool::Box, {{6, 200}, {6.5, 400}}, 0.2F}));
        QVERIFY(!forgets({1, PaintTool::Box, {{6, 30}, {6.5, 45}}, 0.2F}));
    }
};

UNBRAID_TEST(InquiryTest)

} // namespace unbraid::test

#include "inquiry_test.moc"
