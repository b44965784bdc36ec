#pragma once

#include "store/store.h"

namespace swarf {

/// A revision that is frozen: nothing changes or removes it.
struct Release {
    qint64 id = 0;
    QString number;
    QString revision;
    QString approver;
    QString date;
};

/// `card` is the route card's PDF. Refuses a plan without a number, revision or approver, and a revision of that number
/// that has been released before.
Release addRelease(Store& store, qint64 planId, const Plan& plan, const QByteArray& card);

/// Those made from this plan or under its part number, the newest first.
[[nodiscard]] std::vector<Release> releasesOf(const Store& store, qint64 planId, const std::string& number);

/// Read without the library.
[[nodiscard]] Plan releasedPlan(const Store& store, qint64 release);
[[nodiscard]] QByteArray releasedCard(const Store& store, qint64 release);

/// "B" after "A", "AA" after "Y", "10" after "09". Letters skip I, O, Q, S, X and Z, as in ASME Y14.35.
[[nodiscard]] std::string nextRevision(std::string revision);

} // namespace swarf
