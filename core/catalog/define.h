#pragma once

#include "catalog/calculator.h"
#include "catalog/inputs.h"
#include "catalog/outputs.h"
#include "diagram/drawing.h"

namespace swarf {

template <class Formula>
struct FormulaTypes;

template <class J, class R>
struct FormulaTypes<R (*)(const J&, Working&)> {
    using Job = J;
    using Solution = R;
};

template <auto DeclareInputs, auto Formula, auto DeclareOutputs, auto Answer, auto Draw>
class BoundComputation final : public Computation {
public:
    void declareInputs(Inputs& in) override { DeclareInputs(in, m_job); }
    void compute(Working& work) override { m_solution = Formula(m_job, work); }
    void declareOutputs(Outputs& out) const override { DeclareOutputs(out, m_solution); }
    [[nodiscard]] Text answer() const override { return Answer(m_job, m_solution); }
    [[nodiscard]] Drawing draw() const override { return Draw(m_job, m_solution); }

    static std::shared_ptr<Computation> make() { return std::make_shared<BoundComputation>(); }

private:
    typename FormulaTypes<decltype(Formula)>::Job m_job{};
    typename FormulaTypes<decltype(Formula)>::Solution m_solution{};
};

/// Binds five plain functions into a calculator:
///   void inputs(Inputs&, Job&)             Solution formula(const Job&, Working&)
///   void outputs(Outputs&, const Solution&)
///   Text answer(const Job&, const Solution&)     Drawing draw(const Job&, const Solution&)
template <auto DeclareInputs, auto Formula, auto DeclareOutputs, auto Answer, auto Draw>
[[nodiscard]] Calculator define(CalculatorInfo info)
{
    return {std::move(info), BoundComputation<DeclareInputs, Formula, DeclareOutputs, Answer, Draw>::make};
}

} // namespace swarf
