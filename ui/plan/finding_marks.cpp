#include "plan/finding_marks.h"

#include "common/text_label.h"

namespace swarf {

QString signOf(Severity severity)
{
    if (severity == Severity::Error)
        return QStringLiteral("✖");
    return severity == Severity::Warning ? QStringLiteral("⚠") : QStringLiteral("ℹ");
}

Tone toneOf(Severity severity)
{
    if (severity == Severity::Error)
        return Tone::Fault;
    return severity == Severity::Warning ? Tone::Warning : Tone::Muted;
}

bool onlyLacksRoute(const Plan& plan, const Finding& finding)
{
    return plan.operations.empty() && finding.code == std::string_view("unmachined");
}

FindingMark markOf(const PlanSession& session, RouteItem item)
{
    constexpr qsizetype mostInToolTip = 5;
    const std::vector<Finding>& findings = session.evaluation().findings;
    Severity worst = Severity::Note;
    QStringList messages;
    for (const Finding& finding : findings) {
        const bool within = item.kind == RouteItem::Kind::Operation && finding.operation == item.operation;
        if (finding.severity == Severity::Note || onlyLacksRoute(session.plan(), finding) ||
            !(within || itemOf(finding) == item))
            continue;
        worst = std::min(worst, finding.severity);
        if (messages.size() < mostInToolTip)
            messages.append(session.words(finding.message));
    }
    if (messages.isEmpty())
        return {};
    return {signOf(worst) + u' ', toneOf(worst), plainToolTip(messages.join(u'\n'))};
}

} // namespace swarf
