#include "core/separate/grouping.h"

#include <algorithm>
#include <set>

namespace unbraid {

void Grouping::assign(ComponentId component, StemId stem, TimeRange when) {
    std::erase_if(assignments, [&](const Assignment& old) {
        return old.component == component && old.when.begin >= when.begin && old.when.end <= when.end;
    });
    assignments.push_back({component, stem, when});
}

StemId Grouping::stemAt(const Component& component, double seconds) const {
    StemId stem = component.stem;
    for (const Assignment& assignment : assignments) {
        stem = assignment.component == component.id && assignment.when.contains(seconds) ? assignment.stem : stem;
    }
    return stem;
}

std::vector<Assignment> Grouping::stretches(const Component& component) const {
    const TimeRange always;
    std::set<double> cuts = {always.begin};
    for (const Assignment& assignment : assignments) {
        if (assignment.component == component.id) {
            cuts.insert({std::max(assignment.when.begin, 0.0), std::max(assignment.when.end, 0.0)});
        }
    }
    cuts.erase(always.end);

    std::vector<Assignment> result;
    for (const double cut : cuts) {
        const StemId stem = stemAt(component, cut);
        if (result.empty() || result.back().stem != stem) {
            if (!result.empty()) {
                result.back().when.end = cut;
            }
            result.push_back({component.id, stem, {cut, always.end}});
        }
    }
    return result;
}

} // namespace unbraid
