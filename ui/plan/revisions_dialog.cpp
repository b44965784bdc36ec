#include "plan/revisions_dialog.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/difference_view.h"
#include "common/print_preview.h"
#include "common/shell.h"
#include "common/text_label.h"
#include "model/workspace.h"
#include "plan/plan_session.h"
#include "planning/plan_comparison.h"
#include "planning/plan_text.h"
#include "report/route_card.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>

namespace swarf {
namespace {

void addLabelled(QBoxLayout& row, const QString& label, QWidget* field, const char* name, int stretch)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    row.addWidget(new TextLabel(label));
    row.addWidget(field, stretch);
}

} // namespace

RevisionsDialog::RevisionsDialog(PlanSession& session, QWidget* parent)
    : QDialog(parent), m_session(session), m_revision(new QLineEdit), m_approver(new QLineEdit),
      m_outcome((new TextLabel({}, Tone::Muted))->wrapping()),
      m_list(columnList("releases", tr("Released revisions"),
                        {tr("Number"), tr("Revision"), tr("Released"), tr("Approved by")}, 3)),
      m_before(new QComboBox), m_after(new QComboBox), m_differences(new DifferenceView)
{
    setWindowTitle(tr("Revisions of %1").arg(session.words(planTitle(session.plan().part))));
    m_outcome->setObjectName("outcome");
    m_outcome->setWords(
        tr("A released revision is frozen with today’s date. The plan that you edit goes on as the next revision."));
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(close, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(headingLabel(tr("Release the plan as it is now")));
    layout->addLayout(makeReleaseRow());
    layout->addWidget(m_outcome);
    layout->addSpacing(6);
    layout->addWidget(headingLabel(tr("Released revisions")));
    layout->addWidget(m_list, 1);
    layout->addLayout(makeReleaseButtons());
    layout->addSpacing(6);
    layout->addLayout(makeComparisonRow());
    layout->addWidget(m_differences, 3);
    layout->addWidget(close);
    resize(QSize(50, 40) * fontMetrics().height());
    m_approver->setText(QString::fromStdString(session.plan().approver));
    fill();
}

QPushButton* RevisionsDialog::makeButton(const char* name, const QString& text, void (RevisionsDialog::*action)())
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, action] { attempt(this, [&] { (this->*action)(); }); });
    return button;
}

QBoxLayout* RevisionsDialog::makeReleaseRow()
{
    constexpr int longestName = 200;
    m_revision->setMaxLength(longestName);
    m_approver->setMaxLength(longestName);
    auto* row = new QHBoxLayout;
    addLabelled(*row, tr("Revision"), m_revision, "release_revision", 1);
    addLabelled(*row, tr("Approved by"), m_approver, "release_approver", 3);
    row->addWidget(makeButton("release", tr("Release"), &RevisionsDialog::release));
    return row;
}

QBoxLayout* RevisionsDialog::makeReleaseButtons()
{
    m_needRelease = {makeButton("reprint", tr("Print again…"), &RevisionsDialog::reprint),
                     makeButton("issued_card", tr("Save the PDF as issued…"), &RevisionsDialog::saveIssuedCard)};
    auto* row = new QHBoxLayout;
    for (QWidget* button : m_needRelease)
        row->addWidget(button);
    row->addStretch(1);
    return row;
}

QBoxLayout* RevisionsDialog::makeComparisonRow()
{
    auto* row = new QHBoxLayout;
    addLabelled(*row, tr("Compare"), m_before, "compare_before", 1);
    addLabelled(*row, tr("with"), m_after, "compare_after", 1);
    for (QComboBox* side : {m_before, m_after}) {
        m_needRelease.push_back(side);
        connect(side, &QComboBox::currentIndexChanged, this, [this] { attempt(this, [this] { compare(); }); });
    }
    return row;
}

void RevisionsDialog::fill()
{
    const Plan& plan = m_session.plan();
    const Workspace& workspace = m_session.workspace();
    m_releases = releasesOf(m_session.workspace().store(), workspace.document()->id().value_or(-1), plan.part.number);
    m_revision->setText(QString::fromStdString(plan.part.revision.empty() ? nextRevision({}) : plan.part.revision));
    m_list->clear();
    for (const Release& release : m_releases)
        m_list->addTopLevelItem(
            new QTreeWidgetItem({release.number, release.revision, release.date, release.approver}));
    m_list->setCurrentItem(m_list->topLevelItem(0));
    for (QComboBox* side : {m_before, m_after}) {
        const QSignalBlocker blocker(side);
        side->clear();
        side->addItem(tr("The plan as it is now"));
        for (const Release& release : m_releases)
            side->addItem(tr("Revision %1").arg(release.revision));
        side->setCurrentIndex(side == m_before && !m_releases.empty() ? 1 : 0);
    }
    for (QWidget* widget : m_needRelease)
        widget->setEnabled(!m_releases.empty());
    compare();
}

void RevisionsDialog::release()
{
    Plan issued = m_session.plan();
    issued.part.revision = m_revision->text().trimmed().toStdString();
    issued.approver = m_approver->text().trimmed().toStdString();
    issued.date = QDate::currentDate().toString(Qt::ISODate).toStdString();
    const Evaluation evaluation = evaluate(issued);
    if (issued.operations.empty() || !evaluation.complete)
        refuse("plan",
               msg("The plan is empty or has a step that cannot be worked out. Finish it before you release it."));
    if (evaluation.count(Severity::Error) > 0 &&
        !confirm(this, tr("The plan has errors, and the card will show them. Release it all the same?"), tr("Release")))
        return;
    const QByteArray card =
        routeCard(issued, evaluation, {.units = m_session.shell().units(), .paper = preferredPaper()}).pdf();
    Store& store = m_session.workspace().store();
    PlanDocument& document = *m_session.workspace().document();
    const Release made = addRelease(store, document.id().value_or(0), issued, card);

    // Whatever is edited from here on must not print under the released revision's name and approval.
    const std::string next = nextRevision(issued.part.revision);
    m_session.edit(tr("Begin the next revision"), [&](Plan& plan) {
        plan.part.revision = next;
        plan.approver.clear();
    });
    document.save();
    m_outcome->setWords(tr("✔ Revision %1 is released. The plan that you edit is now revision %2, not yet approved.")
                            .arg(made.revision, QString::fromStdString(next)));
    m_outcome->setTone(Tone::Good);
    fill();
}

void RevisionsDialog::compare()
{
    const auto planOn = [this](const QComboBox* side) {
        return side->currentIndex() <= 0
                   ? m_session.plan()
                   : releasedPlan(m_session.workspace().store(), m_releases.at(side->currentIndex() - 1).id);
    };
    m_differences->setSides(m_before->currentText(), m_after->currentText());
    m_differences->display(comparePlans(planOn(m_before), planOn(m_after)), m_session.presenter());
}

const Release& RevisionsDialog::selected() const
{
    return m_releases.at(std::max(m_list->currentIndex().row(), 0));
}

QString RevisionsDialog::nameOf(const Release& release) const
{
    return tr("%1 revision %2").arg(release.number, release.revision);
}

void RevisionsDialog::reprint()
{
    const Plan plan = releasedPlan(m_session.workspace().store(), selected().id);
    const auto make = [&](pdf::Paper paper) {
        return routeCard(plan, evaluate(plan), {.units = m_session.shell().units(), .paper = paper});
    };
    PrintPreview(nameOf(selected()), make, this).exec();
}

void RevisionsDialog::saveIssuedCard()
{
    saveAs(this, nameOf(selected()), tr("PDF (*.pdf)"),
           [this](const QString&) { return releasedCard(m_session.workspace().store(), selected().id); });
}

} // namespace swarf
