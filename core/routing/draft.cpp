#include "routing/draft.h"

namespace swarf {

Value sizeValue(Length size)
{
    return tidySize(size).value();
}

Meeting meetingOf(const Workpiece& piece, const Span& surface, Length offset, bool internal)
{
    const Profile& work = internal ? piece.inside : piece.outside;
    const Meeting atSmallEnd{work.smallestIn(surface.from, surface.to), surface.smallest() + offset};
    const Meeting atLargeEnd{work.largestIn(surface.from, surface.to), surface.largest() + offset};
    const Meeting& usual = internal ? atSmallEnd : atLargeEnd;
    const Meeting& other = internal ? atLargeEnd : atSmallEnd;
    const bool tapered = surface.largest() - surface.smallest() > 2 * abs(offset) + sameWithin;
    return tapered && usual.layer(internal) < other.layer(internal) / 2 ? other : usual;
}

Draft::Draft(const Plan& ofPlan, const PartShape& ofShape, const Library& ofLibrary, Presenter ofPresenter)
    : plan(ofPlan), shape(ofShape), library(ofLibrary), presenter(std::move(ofPresenter)), m_piece(blankOf(plan, shape))
{
}

void Draft::placeBlank(const std::array<Length, sideCount>& excess)
{
    m_piece = blankOf(plan, shape, excess);
}

void Draft::open(DraftOperation operation)
{
    dropIfEmpty();
    m_operations.push_back(std::move(operation));
}

void Draft::add(DraftStep step)
{
    applyStep(m_piece, plan, shape, {.end = current().end}, m_operations.size() - 1, stepOf(step));
    current().steps.push_back(std::move(step));
}

Step Draft::stepOf(const DraftStep& step) const
{
    Step made{.text = presenter.plain(step.text),
              .calc = step.calc,
              .inputs = step.inputs,
              .time = step.time,
              .process = step.process,
              .reason = presenter.plain(step.reason)};
    if (step.feature)
        made.features = {shape.features.at(*step.feature).id};
    if (step.start)
        made.start = tidySize(*step.start);
    if (step.side)
        made.side = sideName(*step.side);
    return made;
}

void Draft::dropIfEmpty()
{
    if (!m_operations.empty() && current().steps.empty())
        m_operations.pop_back();
}

std::vector<std::size_t> Draft::featuresOfType(FeatureType type) const
{
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < shape.features.size(); ++index) {
        if (shape.features[index].type == type)
            indices.push_back(index);
    }
    return indices;
}

} // namespace swarf
