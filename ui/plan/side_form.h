#pragma once

#include "plan/plan_session.h"

#include <QWidget>

class QBoxLayout;

namespace swarf {

class RecordPicker;
class TextLabel;

/// The form beside the drawing, for one kind of item: a title, a body that scrolls, and a foot that does not.
class SideForm : public QWidget {
public:
    explicit SideForm(PlanSession& session);

    /// Called only while an item of its kind is selected.
    virtual void refresh() = 0;
    /// Does nothing for a field that it lacks.
    virtual void focusField(const std::string& name);

protected:
    void setTitle(const Text& title);
    /// Under the title, unless it is empty.
    void setReason(const std::string& reason);
    void addHeading(const QString& heading);
    void add(QWidget* widget);
    void addToFoot(QWidget* widget);
    /// The picker under its label, with a button that calls `editCopy`. Returns the whole row.
    QWidget* addPicker(const QString& label, RecordPicker* picker, const std::function<void()>& editCopy);

    PlanSession& m_session;

private:
    TextLabel* m_title;
    TextLabel* m_reason;
    QBoxLayout* m_body;
};

[[nodiscard]] SideForm* makePartForm(PlanSession& session);
[[nodiscard]] SideForm* makeFeatureForm(PlanSession& session);
[[nodiscard]] SideForm* makeOperationForm(PlanSession& session);
[[nodiscard]] SideForm* makeStepForm(PlanSession& session);
[[nodiscard]] SideForm* makeSetupForm(PlanSession& session);

} // namespace swarf
