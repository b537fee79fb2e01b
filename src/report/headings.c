#include "report/headings.h"

static const char *rate_constant_label(const cursor *at, dimension d) {
    const bool is_fixed =
        at->request->schema->order == NO_SLOT || !request_varies(at->request, at->request->schema->order);
    if (is_fixed && case_order(at->c) == 1) {
        return unit_label(d, UNITS_SI);
    }
    if (is_fixed && d == RATE_CONSTANT && (case_order(at->c) == 0 || case_order(at->c) == 2)) {
        return case_order(at->c) == 0 ? "mol/m3.s" : "m3/mol.s";
    }
    return "SI";
}

/* What converts a number of each basis. The first must be there. */
static const char *const converters[BASIS_COUNT] = {"",     "temperature pressure", "temperature pressure", "rho_g",
                                                    "u_mf", "molar_mass_r"};

static bool can_convert(const cursor *at, const quantity *q, const unit *u, message *why) {
    const unit_basis basis = basis_without_year(u->basis);
    const char *names = converters[basis];
    char need[NAME_SIZE];
    if (!next_word(&names, need)) {
        return u->mesh == MESH_NONE || REFUSE(why, "most sizes have no sieve number; use a length such as um");
    }
    if (basis == BASIS_PRODUCT_MASS && (strcmp(q->name, "production") != 0 || !isnan(case_product_mass(at->c)))) {
        return strcmp(q->name, "production") == 0 ||
               REFUSE(why, "its molar mass is not known; use a unit such as kmol/h");
    }
    const size_t slot = schema_find(at->request->schema, need);
    return (slot != NO_SLOT && at->request->scope.available[slot]) ||
           REFUSE(why, "that unit needs %s%s", flag_of(need).text,
                  basis == BASIS_MASS ? ", or --gas with --temperature" : "");
}

bool heading_of(const cursor *at, const style *look, const quantity *q, const char *unit_text, column_heading *h,
                unit *u, message *why) {
    const bool is_chosen = unit_text && look->format != FORMAT_JSON;
    *h = (column_heading){.name = q->name,
                          .unit = is_chosen ? unit_text : unit_label(q->dimension, look->units),
                          .is_text = !is_numeric(q),
                          .is_switch = q->kind == SWITCH,
                          .is_own_text = !is_text(q)};
    h->is_si = strcmp(h->unit, unit_label(q->dimension, UNITS_SI)) == 0;
    *u = unit_si();
    if (unit_text && !is_numeric(q)) {
        return REFUSE(why, "%s is not a number, so it takes no unit", q->name);
    }
    if ((unit_text || !h->is_si) && !unit_read(unit_text ? unit_text : h->unit, q->dimension, u, why)) {
        return REFUSE_AT(why, "--get %s: ", q->name);
    }
    if (!isnan(u->order) &&
        (fabs(u->order - case_order(at->c)) > 1e-6 || request_varies(at->request, at->request->schema->order))) {
        return REFUSE(why, "--get %s: %.40s is a unit for order %g alone", q->name, h->unit, u->order);
    }
    if (q->molar_mass > 0 && basis_without_year(u->basis) == BASIS_PRODUCT_MASS) {
        u->over *= q->molar_mass;
        u->basis &= BASIS_YEARLY;
    }
    if (!can_convert(at, q, u, why)) {
        return REFUSE_AT(why, "--get %s: ", q->name);
    }
    *u = h->is_si || look->format == FORMAT_JSON ? unit_si() : *u;
    h->unit = dimension_follows_order(q->dimension) && !is_chosen ? rate_constant_label(at, q->dimension) : h->unit;
    return true;
}

char *split_unit(char *name) {
    char *open = strchr(name, '[');
    if (!open || name[strlen(name) - 1] != ']') {
        return NULL;
    }
    name[strlen(name) - 1] = '\0';
    *open = '\0';
    (void)trim(name);
    return trim(open + 1);
}

static void mark_as_used(request *r, const char *names) {
    for (char name[NAME_SIZE]; next_word(&names, name);) {
        const size_t slot = schema_find_own(r->schema, name);
        if (slot != NO_SLOT) {
            r->scope.used[slot] = true;
        }
    }
}

void use_inputs_of_units(const style *look, request *r) {
    for (const char *rest = look->get ? look->get : ""; *rest; rest += *rest == ',') {
        char name[2 * NAME_SIZE];
        (void)copy_text(name, sizeof name, rest, strcspn(rest, ","));
        rest += strcspn(rest, ",");
        const char *unit_text = split_unit(name);
        if (schema_find(r->schema, name) == NO_SLOT && strrchr(name, '_')) {
            *strrchr(name, '_') = '\0'; /* a percentile */
        }
        const size_t slot = schema_find(r->schema, name);
        message ignored;
        message_clear(&ignored);
        unit u;
        if (unit_text && slot != NO_SLOT && unit_read(unit_text, quantity_at(r, slot)->dimension, &u, &ignored)) {
            mark_as_used(r, converters[basis_without_year(u.basis)]);
            mark_as_used(r, u.basis >= BASIS_YEARLY ? "uptime" : "");
        }
    }
}
