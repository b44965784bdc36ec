#pragma once

#include "diagram/scene.h"
#include "planning/workpiece.h"

namespace swarf {

/// What an operation's `workholding` speaks of.
struct Holding {
    Text chuck; ///< the name of what grips the end: jaws, a collet, a dividing head
    bool tailCentre = false;
    bool betweenCentres = false;
    bool steady = false;
    bool mandrel = false;
    bool vice = false;
    bool vBlocks = false;
    bool dividingHead = false;
    bool jig = false;
    bool clamps = false;
    bool magnet = false;
    std::optional<Length> gripped; ///< the 40 of "soft jaws on ⌀40"
};

/// A lathe operation that says nothing is in a chuck.
[[nodiscard]] Holding holdingFrom(const Operation& operation);

/// The work is gripped at the end that does not face the tool.
void addTurnedHolding(Scene& scene, const Holding& holding, const Workpiece& piece, PartEnd facingTool);

/// Of a block, seen from the tool.
void addHoldingInPlan(Scene& scene, const Holding& holding, const Box& outline);
/// Under the edge of a block that it lies on.
void addRestingSymbols(Scene& scene, const Holding& holding, const Box& outline, Side edge);

[[nodiscard]] Point middleOfEdge(const Box& box, Side edge);

} // namespace swarf
