#pragma once

#include "plan/plan_session.h"

#include <QTableView>

namespace swarf {

/// The part's features, a row each, with the sizes that most types share.
class FeatureTable final : public QTableView {
public:
    explicit FeatureTable(PlanSession& session);

    [[nodiscard]] QSize sizeHint() const override;

private:
    class Model;

    void refresh();
    void focusField(const std::string& name);

    PlanSession& m_session;
    Model* m_model;
    bool m_refreshing = false;
};

} // namespace swarf
