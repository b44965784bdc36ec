#pragma once

namespace swarf {

class PlanSession;

/// Keeps the selected step's speed, feed and depth with its tool in the library. Throws `Refusal`.
void saveProvenCut(PlanSession& session);

} // namespace swarf
