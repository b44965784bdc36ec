#pragma once

#include "library/library.h"
#include "planning/stock.h"

// A plan holds inputs only; see evaluation.h for what follows from them.

namespace swarf {

/// One tool and one cut, if it has a `calc`; otherwise something timed by hand, such as deburring.
struct Step {
    std::string text;
    std::string calc;
    Record inputs; ///< as typed; what is left out comes from the tool, the machine and the cutting data
    std::string tool;
    Time auxiliaryTime;
    std::optional<Time> time; ///< of a step without a `calc`
    std::vector<std::string> features;
    std::string process;
    std::optional<Length> start; ///< the left edge of the cut, from the finished part's left face
    std::string side;            ///< of a prismatic part, which the step cuts down: "top", "left"…
    std::vector<std::string> locked;
    /// Which of "tool", "start" and "auxiliary_time" follow the step's sizes, until the planner sets them.
    std::vector<std::string> suggested;
    std::string reason; ///< why a suggested route has this step
    Record extra;

    [[nodiscard]] bool isComputed() const { return !calc.empty(); }
    bool operator==(const Step&) const = default;
};

/// A wizard's result that the operator needs, such as change gears. It takes no time.
struct Setup {
    std::string calc;
    Record inputs;
    std::string text;
    Record extra;

    bool operator==(const Setup&) const = default;
};

/// The end of a turned part that faces the tool.
enum class PartEnd : std::uint8_t { Left, Right };

/// One machine, one holding, one set-up.
struct Operation {
    int number = 10;
    std::string name;
    std::string machine; ///< empty when the work is sent out
    std::string workholding;
    std::optional<PartEnd> end;
    Time setupTime;
    Time handlingTime;
    Money outsideCost;
    std::string note;
    std::vector<std::string> suggested; ///< which of "setup_time" and "handling_time" follow the time standards
    std::string reason;
    std::string sentOutBecause; ///< set if a suggested route found no machine in the shop for it
    std::vector<Setup> setups;
    std::vector<Step> steps;
    Record extra;

    bool operator==(const Operation&) const = default;
};

struct Part {
    std::string number;
    std::string name;
    std::string revision;
    int batchSize = 1;
    std::vector<Length> size; ///< length, width and height of a prismatic part
    Material material;
    std::string ambiguousMaterial; ///< the name that was given, if it fits more than one record of the library
    std::optional<Stock> stock;
    List features;
    Record heatTreatment;
    Record extra;

    bool operator==(const Part&) const = default;
};

/// A plan has its own copy of all that it uses, so that a change to the library never changes an issued card.
struct Plan {
    Part part;
    std::vector<Machine> machines;
    std::vector<Tool> tools;
    std::vector<CuttingData> cuttingData; ///< for the material's group
    std::vector<Operation> operations;
    Ratio timeAllowance = 0.12;
    std::string currency;
    std::string company;
    std::string author;
    std::string approver;
    std::string date;
    Record extra;

    bool operator==(const Plan&) const = default;
};

/// Where a step or set-up is in a plan; both count from 0.
struct StepPlace {
    std::size_t operation = 0;
    std::size_t index = 0;

    bool operator==(const StepPlace&) const = default;
};

inline constexpr std::size_t mostOperations = 2000;
inline constexpr std::size_t mostSteps = 20000;

// Each declares the plain fields only; plan_record.h adds the parts that nest.
void declareFields(Inputs& in, Step& step);
void declareFields(Inputs& in, Setup& setup);
void declareFields(Inputs& in, Operation& operation);
void declareFields(Inputs& in, Part& part);
void declareFields(Inputs& in, Plan& plan);

} // namespace swarf
