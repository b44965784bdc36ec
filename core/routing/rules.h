#pragma once

#include "routing/draft.h"

// The rules that draft a route, in the order in which they run. Their numbers are in resources/planning.
namespace swarf {

void sawBlank(Draft& draft, const Text& stockReason);

/// Two clampings in a lathe.
void turnBothEnds(Draft& draft);
/// Keyways, flats, gear teeth and bolt circles of a turned part.
void millTurnedPart(Draft& draft);
/// Datum faces first, then each side's steps, slots, pockets and holes.
void millPrismaticPart(Draft& draft);

/// A surface that the stock already has needs only a check.
void acceptAsSupplied(Draft& draft);
void deburr(Draft& draft);
void heatTreat(Draft& draft);
/// Grinding, and what goes out to be honed or lapped.
void finishLaterStages(Draft& draft);
void inspect(Draft& draft);

/// Into the open operation: rough and finish a step, slot or pocket.
void makeRecess(Draft& draft, std::size_t feature);
/// Into the open operation: spot, drill, and ream, bore or tap one group of holes.
void makeHoles(Draft& draft, std::size_t feature);
/// The groups of holes, smallest first, so that a counterbore follows its hole.
[[nodiscard]] std::vector<std::size_t> holesBySize(const Draft& draft);

} // namespace swarf
