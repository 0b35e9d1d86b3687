#include "output/explain/subject.h"

double hc_subject_fact(const hc_subject *ue, const char *expression) {
    return hc_sql_number(ue->drop.db, "SELECT %s FROM ues WHERE %s", expression, ue->rows);
}

double hc_subject_kpi(const hc_subject *ue, hc_record_direction direction, const char *expression) {
    return hc_sql_number(ue->drop.db, "SELECT %s FROM ue_kpis WHERE %s AND direction = %Q",
                         expression, ue->rows, hc_direction_names[direction]);
}
