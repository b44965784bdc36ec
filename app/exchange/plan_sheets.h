#pragma once

#include "base/presenter.h"
#include "planning/evaluation.h"

#include <QByteArray>

namespace swarf {

/// An XLSX workbook with the sheets Routing, Steps and Costs, and Findings if there are any.
[[nodiscard]] QByteArray planWorkbook(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter);

/// A row for each operation, with its set-up time and its run time a piece in minutes, under fixed headings.
[[nodiscard]] QByteArray routingCsv(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter);

/// For the data import of ERPNext's Routing. That has one time a row, so a set-up is a row of its own, of fixed time.
/// Refuses a plan whose times are incomplete.
[[nodiscard]] QByteArray erpNextRoutingCsv(const Plan& plan, const Evaluation& evaluation, const Presenter& presenter);

} // namespace swarf
