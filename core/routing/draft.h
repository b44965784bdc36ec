#pragma once

#include "base/presenter.h"
#include "planning/workpiece.h"
#include "routing/process_chain.h"

// A route as the part's shape decides it, before machines, tools and cuts are chosen.
namespace swarf {

struct DraftStep {
    const char* calc = ""; ///< empty for work that is timed
    Text text;
    std::string process;
    Record inputs; ///< sizes only
    std::optional<std::size_t> feature;
    std::optional<Length> start;
    Text reason;

    std::optional<PartSide> side;
    std::optional<Time> time;
    std::optional<Roughness> finish; ///< that the feed marks must keep to
    std::optional<Length> deepestCut;
    std::optional<Length> insideBore; ///< that a grooving tool must enter
    std::optional<Tool> tool;         ///< one made for the job
    Ratio speedShare = 1;
    int indexings = 0;     ///< how often the work is indexed
    bool spotting = false; ///< needless where a jig guides the drill
};

struct DraftOperation {
    Text name;
    std::vector<MachineKind> kinds; ///< none for work that always goes out
    Text holding;
    Text reason;
    std::optional<PartEnd> end;
    Text holdingOnDrill;
    Text note;
    Text sentOutBecause;
    Money outsideCost;
    std::vector<DraftStep> steps;
    std::vector<DraftOperation> otherwise; ///< another way, if the shop cannot do this one
};

/// A process that has to wait for its own machine, or for the heat treatment.
struct LaterStage {
    std::size_t feature = 0;
    Stage stage;
    Text reason;
    std::optional<Span> span; ///< of a turned surface
};

/// The rules write a route into this, and read from it what the work looks like by then.
class Draft {
public:
    Draft(const Plan& ofPlan, const PartShape& ofShape, const Library& ofLibrary, Presenter ofPresenter);

    /// Sets how much the route is going to take off each side. Call it before the first cut.
    void placeBlank(const std::array<Length, sideCount>& excess);
    /// An operation that gets no steps is dropped when the next is opened.
    void open(DraftOperation operation);
    void dropIfEmpty();
    /// Adds to the operation that was opened last, and cuts the workpiece.
    void add(DraftStep step);
    [[nodiscard]] Step stepOf(const DraftStep& step) const;

    [[nodiscard]] const Workpiece& piece() const { return m_piece; }
    [[nodiscard]] DraftOperation& current() { return m_operations.back(); }
    [[nodiscard]] const std::vector<DraftOperation>& operations() const { return m_operations; }
    /// The indices of the features of one type.
    [[nodiscard]] std::vector<std::size_t> featuresOfType(FeatureType type) const;

    const Plan& plan;
    const PartShape& shape;
    const Library& library;
    const Presenter presenter;
    std::vector<LaterStage> later;

private:
    Workpiece m_piece;
    std::vector<DraftOperation> m_operations;
};

struct Meeting {
    Length met;  ///< the diameter that the tool finds
    Length size; ///< and the one that it leaves

    [[nodiscard]] Length layer(bool internal) const { return (internal ? size - met : met - size) / 2; }
};

/// For a cut that follows `surface` at `offset`. On a taper it is taken at the end nearest the stock, unless
/// a neighbouring surface has left nothing to cut there.
[[nodiscard]] Meeting meetingOf(const Workpiece& piece, const Span& surface, Length offset, bool internal);

/// A size as an input of a step.
[[nodiscard]] Value sizeValue(Length size);

} // namespace swarf
