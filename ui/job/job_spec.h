#pragma once

#include "base/text.h"
#include "base/value.h"

#include <functional>

class QWidget;

namespace swarf {

class JobPage;
class JobView;
class Shell;

/// One calculator, as a job uses it.
struct JobVariant {
    std::string calc;
    Text label;                      ///< else the calculator's title
    Record fixed;                    ///< inputs that the variant settles; they are not shown
    Record example;                  ///< in place of the calculator's
    std::vector<std::string> hidden; ///< inputs that it has no use for
};

/// A shop question and how its page is made. What is left empty comes from the first calculator.
struct JobSpec {
    std::string id;
    Text group; ///< its heading in the list of jobs
    Text title;
    Text question;
    Text keywords; ///< besides those of its calculators
    Text guidance;
    std::string calc; ///< short for a single plain variant
    std::vector<JobVariant> variants;
    Text variantLabel; ///< above the choice of variant

    // A material or dividing head can be picked wherever the calculator has a use for one.
    std::vector<std::string> machines; ///< kinds of machine to pick from, as "lathe"; none for no picker
    std::vector<std::string> tools;    ///< kinds of tool, as "end_mill"
    bool picksMaterial = true;
    bool addsToPlan = true;

    /// Adds panels and actions to the standard page, once.
    std::function<void(JobPage& page)> customise;
    /// A page of its own in place of the standard one.
    std::function<JobView*(Shell& shell, const JobSpec& job)> makePage;
};

/// A tab of the window: a list of jobs, or any widget. It is built when it is first shown.
struct TabSpec {
    std::string id;
    Text title;
    std::vector<JobSpec> jobs;
    /// Else a `JobTab`. If there are `jobs`, the widget must be or hold the `JobTab` that shows them.
    std::function<QWidget*(Shell& shell, const TabSpec& tab)> make;
};

/// With every blank filled in. Refuses an unknown calculator.
[[nodiscard]] JobSpec completed(JobSpec job);

/// The variant that suits a calculator and its inputs best; empty if none can take them.
[[nodiscard]] std::optional<std::size_t> variantFor(const JobSpec& job, std::string_view calc, const Record& inputs);

} // namespace swarf
