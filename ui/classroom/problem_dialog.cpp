#include "classroom/problem_dialog.h"

#include "catalog/inputs.h"
#include "common/input_form.h"
#include "common/print_preview.h"
#include "common/text_label.h"
#include "job/job_page.h"
#include "report/problem_sheet.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace swarf {
namespace {

struct SheetRequest {
    int count = ProblemSetOptions().count;
    int set = 1;
    AnswerKey key = AnswerKey::Answers;
};

void declare(Inputs& in, SheetRequest& request)
{
    in.add("count", request.count, msg("Problems")).range(1, 100);
    in.add("set", request.set, msg("Set number"))
        .range(1, 999999)
        .help(msg("The same number and inputs always give the same problems; another number gives new ones."));
    in.choice("key", request.key, msg("Answer key"),
              {{AnswerKey::Answers, "answers", msg("Answers")},
               {AnswerKey::Worked, "worked", msg("Answers with working")},
               {AnswerKey::None, "none", msg("None")}});
}

std::vector<InputSpec> requestInputs()
{
    SheetRequest request;
    Inputs in;
    declare(in, request);
    return in.specs();
}

} // namespace

ProblemDialog::ProblemDialog(JobPage& page) : QDialog(&page), m_page(page), m_form(new InputForm(requestInputs()))
{
    setWindowTitle(tr("Problem sheet"));
    setMinimumWidth(26 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Preview…"), QDialogButtonBox::AcceptRole)->setObjectName("preview");
    connect(buttons, &QDialogButtonBox::accepted, this, &ProblemDialog::preview);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &InputForm::edited, m_form, &InputForm::clearFault);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget((new TextLabel(tr("Each problem is the lesson as it now stands, with other numbers. "
                                        "The key starts on a sheet of its own.")))
                          ->wrapping());
    layout->addWidget(m_form);
    layout->addWidget(buttons);
}

void ProblemDialog::preview()
{
    const JobSession& session = m_page.session();
    const Presenter presenter = m_page.shell().presenter();
    try {
        SheetRequest request;
        Inputs in;
        declare(in, request);
        Working silent = Working::silent();
        in.read(m_form->values(), silent);
        const auto seed = static_cast<unsigned>(request.set);
        const std::vector<Result> problems =
            problemVariants(session.calculator(), *session.result(), {request.count, seed, presenter.units});
        const auto sheet = [&](pdf::Paper paper) {
            return problemSheet(session.calculator(), problems, seed, request.key, presenter, paper);
        };
        PrintPreview(tr("%1, set %2").arg(plainString(session.job().title, presenter)).arg(seed), sheet, this).exec();
    } catch (const Refusal& refusal) {
        m_form->setFault(refusal.input(), refusal.message());
    }
}

} // namespace swarf
