#pragma once

#include "job/job_session.h"
#include "job/job_view.h"

class QBoxLayout;
class QComboBox;
class QMenu;
class QPushButton;
class QSplitter;

namespace swarf {

class DrawingView;
class InputForm;
class JobPicks;
class PlanLink;
class ResultView;
class TextLabel;
struct FormExtra;

/// The standard page of a job: its steps beside the answer, the live drawing and the results.
class JobPage : public JobView {
    Q_OBJECT

public:
    JobPage(Shell& shell, const JobSpec& job, QWidget* parent = nullptr);
    ~JobPage() override;

    [[nodiscard]] Shell& shell() const { return m_shell; }
    /// Connect to its `changed` to follow the result.
    [[nodiscard]] JobSession& session() const { return *m_session; }
    [[nodiscard]] InputForm& form() const { return *m_form; }
    [[nodiscard]] DrawingView& drawingView() const { return *m_drawing; }
    [[nodiscard]] ResultView& resultView() const { return *m_results; }
    [[nodiscard]] JobPicks& picks() const { return *m_picks; }
    /// Behind the More button.
    [[nodiscard]] QMenu& moreMenu() const { return *m_more; }

    /// At the top of the form's section with this heading, which is made if there is none.
    void addToForm(const Text& section, QWidget* widget);
    /// Beside Copy and Print. It is off while there is no result, unless it does not need one.
    QPushButton* addButton(const QString& text, const std::function<void()>& action, bool needsResult = true);
    /// Shows `widget`, which may hold `drawingView()`, in the drawing's place.
    void setFigure(QWidget* widget);
    /// In place of the result's own drawing.
    void setDrawingSource(std::function<Drawing(const Result&)> source);

    void openCalculator(const std::string& calc, const Record& inputs) override;
    bool openPlanItem(PlanItem item) override;
    void resetToExample();

    /// What Print does, in place of previewing the worked solution.
    std::function<void()> onPrint;
    /// What Add to plan does, in place of offering the page's own calculation; see add_to_plan.h.
    std::function<void()> onAddToPlan;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeSteps();
    QWidget* makeOutcome();
    void connectParts();
    void buildForm();
    void showSession();

    Shell& m_shell;
    JobSession* m_session;
    InputForm* m_form;
    DrawingView* m_drawing;
    ResultView* m_results;
    QMenu* m_more;
    JobPicks* m_picks = nullptr;
    PlanLink* m_link = nullptr;
    QComboBox* m_variants = nullptr;
    TextLabel* m_question = nullptr;
    TextLabel* m_guidance = nullptr;
    TextLabel* m_resultTitle = nullptr;
    QSplitter* m_figureSplitter = nullptr;
    QBoxLayout* m_buttons = nullptr;
    std::vector<QWidget*> m_resultButtons;
    std::vector<FormExtra> m_extras;
    std::function<Drawing(const Result&)> m_drawingSource;
};

} // namespace swarf
