#pragma once

#include <QCoreApplication>
#include <QDialog>

namespace swarf {

class InputForm;
class JobPage;

/// Asks how many problems, which set and what key, and previews the sheet for the page's present result.
class ProblemDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ProblemDialog)

public:
    explicit ProblemDialog(JobPage& page);

private:
    void preview();

    JobPage& m_page;
    InputForm* m_form;
};

} // namespace swarf
