#pragma once

#include "units/measure.h"

#include <cmath>
#include <compare>
#include <numbers>

namespace swarf {

/// A number with a dimension and a meaning, both checked by the compiler.
/// A product has a dimension but no meaning, and becomes any quantity of that dimension: `FeedRate rate = f * n`.
/// One meaning becomes another only on request: `Length(feed)`. Unit factors are never written in a formula.
template <Dimension D, Measure M = Measure::Derived>
class Quantity {
public:
    static constexpr Measure measure = M;

    constexpr Quantity() = default;

    /// `value` is in the unit of the measure: mm for a length, m/min for a cutting speed.
    constexpr explicit Quantity(double value) : m_value(value) {}

    template <Measure Other>
    constexpr explicit(Other != Measure::Derived && M != Measure::Derived) Quantity(Quantity<D, Other> other)
        : m_value(other.base() / infoOf(M).baseUnits)
    {
    }

    /// In the unit of the measure. For empirical laws, tables and drawings.
    [[nodiscard]] constexpr double value() const
        requires(M != Measure::Derived)
    {
        return m_value;
    }

    [[nodiscard]] constexpr double base() const { return m_value * infoOf(M).baseUnits; }

    constexpr Quantity operator-() const { return Quantity(-m_value); }
    constexpr Quantity operator*(double factor) const { return Quantity(m_value * factor); }
    constexpr Quantity operator/(double divisor) const { return Quantity(m_value / divisor); }
    constexpr Quantity& operator*=(double factor) { return *this = *this * factor; }
    constexpr Quantity& operator/=(double divisor) { return *this = *this / divisor; }
    constexpr Quantity& operator+=(Quantity other) { return *this = Quantity(m_value + other.m_value); }
    constexpr Quantity& operator-=(Quantity other) { return *this += -other; }

private:
    double m_value = 0;
};

template <Measure M>
using QuantityOf = Quantity<infoOf(M).dimension, M>;

/// A pure number: a ratio, factor, share or exponent.
using Ratio = double;
using Length = QuantityOf<Measure::Length>;
using Roughness = QuantityOf<Measure::Roughness>;
using Feed = QuantityOf<Measure::Feed>;
using FeedPerTooth = QuantityOf<Measure::FeedPerTooth>;
using FeedPerStroke = QuantityOf<Measure::FeedPerStroke>;
using Area = QuantityOf<Measure::Area>;
using Volume = QuantityOf<Measure::Volume>;
using SectionModulus = QuantityOf<Measure::SectionModulus>;
using SecondMoment = QuantityOf<Measure::SecondMoment>;
using Angle = QuantityOf<Measure::Angle>;
using CuttingSpeed = QuantityOf<Measure::CuttingSpeed>;
using FeedRate = QuantityOf<Measure::FeedRate>;
using SpindleSpeed = QuantityOf<Measure::SpindleSpeed>;
using Frequency = QuantityOf<Measure::Frequency>;
using StrainRate = QuantityOf<Measure::StrainRate>;
using Time = QuantityOf<Measure::Time>;
using Seconds = QuantityOf<Measure::Seconds>;
using Hours = QuantityOf<Measure::Hours>;
using Years = QuantityOf<Measure::Years>;
using Force = QuantityOf<Measure::Force>;
using Torque = QuantityOf<Measure::Torque>;
using Stress = QuantityOf<Measure::Stress>;
using Stiffness = QuantityOf<Measure::Stiffness>;
using Energy = QuantityOf<Measure::Energy>;
using SpecificEnergy = QuantityOf<Measure::SpecificEnergy>;
using Power = QuantityOf<Measure::Power>;
using HeatFlux = QuantityOf<Measure::HeatFlux>;
using RemovalRate = QuantityOf<Measure::RemovalRate>;
using SawingRate = QuantityOf<Measure::SawingRate>;
using Temperature = QuantityOf<Measure::Temperature>;
using TemperatureRise = QuantityOf<Measure::TemperatureRise>;
using Mass = QuantityOf<Measure::Mass>;
using ChipMass = QuantityOf<Measure::ChipMass>;
using Density = QuantityOf<Measure::Density>;
using SpecificHeat = QuantityOf<Measure::SpecificHeat>;
using Conductivity = QuantityOf<Measure::Conductivity>;
using Diffusivity = QuantityOf<Measure::Diffusivity>;
using Hardness = QuantityOf<Measure::Hardness>;
using Money = QuantityOf<Measure::Money>;
using HourlyRate = QuantityOf<Measure::HourlyRate>;
using PricePerMass = QuantityOf<Measure::PricePerMass>;

inline constexpr Ratio pi = std::numbers::pi;

/// A result in base units; a plain ratio when the dimensions cancel.
template <Dimension D>
[[nodiscard]] constexpr auto fromBase(double value)
{
    if constexpr (D == 0)
        return value;
    else
        return Quantity<D>(value);
}

/// Keeps the meaning that the terms share, or that only one of them has.
template <Dimension D, Measure A, Measure B>
constexpr auto operator+(Quantity<D, A> left, Quantity<D, B> right)
{
    if constexpr (A == B || B == Measure::Derived)
        return left += right;
    else if constexpr (A == Measure::Derived)
        return right += left;
    else
        return Quantity<D>(left.base() + right.base());
}

template <Dimension D, Measure A, Measure B>
constexpr auto operator-(Quantity<D, A> left, Quantity<D, B> right)
{
    return left + -right;
}

template <Dimension D, Measure A, Dimension E, Measure B>
constexpr auto operator*(Quantity<D, A> left, Quantity<E, B> right)
{
    return fromBase<D + E>(left.base() * right.base());
}

template <Dimension D, Measure A, Dimension E, Measure B>
constexpr auto operator/(Quantity<D, A> left, Quantity<E, B> right)
{
    return fromBase<D - E>(left.base() / right.base());
}

template <Dimension D, Measure M>
constexpr Quantity<D, M> operator*(Ratio factor, Quantity<D, M> quantity)
{
    return quantity * factor;
}

template <Dimension D, Measure M>
constexpr Quantity<-D> operator/(Ratio dividend, Quantity<D, M> quantity)
{
    return Quantity<-D>(dividend / quantity.base());
}

template <Dimension D, Measure A, Measure B>
constexpr std::partial_ordering operator<=>(Quantity<D, A> left, Quantity<D, B> right)
{
    return left.base() <=> right.base();
}

template <Dimension D, Measure A, Measure B>
constexpr bool operator==(Quantity<D, A> left, Quantity<D, B> right)
{
    return left.base() == right.base();
}

template <Dimension D, Measure M>
[[nodiscard]] constexpr Quantity<D, M> abs(Quantity<D, M> quantity)
{
    return quantity.base() < 0 ? -quantity : quantity;
}

template <class T>
[[nodiscard]] constexpr auto squared(T value)
{
    return value * value;
}

template <class T>
[[nodiscard]] constexpr auto cubed(T value)
{
    return value * value * value;
}

template <Dimension D, Measure M>
[[nodiscard]] Quantity<D / 2> sqrt(Quantity<D, M> quantity)
{
    constexpr Dimension lowestBits = 0x41041041041;
    constexpr Dimension bias = 32 * lowestBits;
    static_assert(((D + bias) & lowestBits) == 0, "every exponent must be even");
    return Quantity<D / 2>(std::sqrt(quantity.base()));
}

template <Dimension D, Measure M>
[[nodiscard]] Quantity<D, M> hypot(Quantity<D, M> first, Quantity<D, M> second)
{
    return Quantity<D>(std::hypot(first.base(), second.base()));
}

// Without these the overloads above would hide the standard ones inside the namespace.
using std::abs;
using std::hypot;
using std::sqrt;

[[nodiscard]] constexpr Amount amountOf(Amount amount)
{
    return amount;
}

[[nodiscard]] constexpr Amount amountOf(Ratio number)
{
    return {number, Measure::Number};
}

[[nodiscard]] constexpr Amount amountOf(int count)
{
    return {static_cast<double>(count), Measure::Count};
}

template <Dimension D, Measure M>
[[nodiscard]] constexpr Amount amountOf(Quantity<D, M> quantity)
{
    static_assert(M != Measure::Derived, "give the product a meaning first, as in Length(a * b / c)");
    return {quantity.value(), M};
}

/// Shows a fraction of 1 in per cent.
[[nodiscard]] constexpr Amount percent(Ratio share)
{
    return {share, Measure::Share};
}

#define SWARF_LITERAL(Type, suffix)                                                                                    \
    constexpr Type operator""##suffix(long double value)                                                               \
    {                                                                                                                  \
        return Type(static_cast<double>(value));                                                                       \
    }                                                                                                                  \
    constexpr Type operator""##suffix(unsigned long long value)                                                        \
    {                                                                                                                  \
        return Type(static_cast<double>(value));                                                                       \
    }

SWARF_LITERAL(Length, _mm)
SWARF_LITERAL(Roughness, _um)
SWARF_LITERAL(Angle, _deg)
SWARF_LITERAL(Feed, _mm_rev)
SWARF_LITERAL(FeedRate, _mm_min)
SWARF_LITERAL(CuttingSpeed, _m_min)
SWARF_LITERAL(SpindleSpeed, _rpm)
SWARF_LITERAL(Time, _min)
SWARF_LITERAL(Force, _newton)
SWARF_LITERAL(Stress, _mpa)
SWARF_LITERAL(Power, _kw)
#undef SWARF_LITERAL

inline constexpr Length oneInch(25.4);
inline constexpr Force oneKilogramForce(9.80665);

} // namespace swarf
