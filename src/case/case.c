#include "case/case.h"

#include "core/properties/particle.h"

#include <stdlib.h>
#include <string.h>

void case_start(case_state *c, const schema *s) {
    c->schema = s;
    c->written = c->written_memory;
    c->input = s->defaults;
    c->validity_count[VALUE_SOUND] = s->count;
    c->is_shape_stale = true;
}

void case_copy(case_state *to, const case_state *from) {
    *to = *from;
    to->notes = NULL;
    to->progress = NULL;
    to->plan = from->plan ? &to->plans[from->plan - from->plans] : NULL;
    to->written = to->written_memory;
    for (size_t i = 0; i < MAX_MATERIALS; i++) {
        to->materials[i].memory = to->written[i] = (pool){0};
    }
}

void case_free(case_state *c) {

    for (size_t i = 0; i < MAX_MATERIALS; i++) {
        pool_free(&c->materials[i].memory);
        pool_free(&c->written_memory[i]);
    }
}

static void set_validity(case_state *c, size_t slot, validity level) {
    if (c->validity[slot] != level) {
        c->validity_count[c->validity[slot]]--;
        c->validity_count[level]++;
        c->validity[slot] = (unsigned char)level;
    }
}

static void set_shape(case_state *c, size_t slot, unsigned shape) {
    c->is_shape_stale = c->is_shape_stale || c->shape[slot] != shape;
    c->shape[slot] = (unsigned char)shape;
}

void case_judge(case_state *c, size_t slot, double number) {
    const quantity *q = case_quantity(c, slot);
    if (is_outside_range(q, number)) {
        set_validity(c, slot, VALUE_OUT_OF_RANGE);
    } else {
        set_validity(c, slot, is_implausible(q, number) ? VALUE_IMPLAUSIBLE : VALUE_SOUND);
    }
}
void case_set_number(case_state *c, size_t slot, double number) {
    const slot_entry *e = &c->schema->at[slot];
    c->values[slot].number = number;
    if (e->in) {
        memcpy(case_field(c, slot), &number, sizeof number);
    }
    case_judge(c, slot, number);
    if (e->q->traits & SHAPES) {
        set_shape(c, slot,
                  1U + (e->q->divide > 0 ? number >= e->q->divide : number == schema_default(c->schema, slot)));
    }
}

void case_set(case_state *c, size_t slot, input_value v) {
    const quantity *q = c->schema->at[slot].q;
    c->special_units -= case_has_special_unit(c, slot);
    c->values[slot] = v;
    c->given[slot] = true;
    c->special_units += case_has_special_unit(c, slot);
    if (is_numeric(q)) {
        if (!(q->traits & SHAPES)) {
            set_shape(c, slot, 1U + v.basis);
        }
        case_set_number(c, slot, v.number);
    } else if (is_text(q)) {
        if (q->kind == KINETICS &&
            c->schema->kinetics) { /* it is read already, and a worksheet needs it before the rest is loaded */
            const fbr_network *network = &c->schema->kinetics->network;
            memcpy(case_field(c, slot), &network, sizeof(const fbr_network *));
        }
        c->is_text_stale = true;
        set_shape(c, slot, c->shape[slot] > 0 && q->kind != SIZES ? c->shape[slot] : 1);
        if (v.text && kind_of_text(q, v.text) == SIEVE) {
            set_shape(c, slot, SHAPE_OF_TABLE);
        }
    } else {
        const int index = (int)v.number;
        const bool is_on = index != 0;
        if (q->traits & OF_SIEVE) {
            c->is_text_stale = true;
        } else if (q->kind == WORD) {
            memcpy(case_field(c, slot), &index, sizeof index);
        } else {
            memcpy(case_field(c, slot), &is_on, sizeof is_on);
        }
        set_shape(c, slot, 1U + (unsigned)index);
    }
}

static size_t field_size(quantity_kind kind) {
    static const size_t sizes[] = {
        [NUMBER] = sizeof(double), [WHOLE] = sizeof(double), [WORD] = sizeof(int), [SWITCH] = sizeof(bool)};
    return kind < COUNT(sizes) ? sizes[kind] : material_size(kind);
}

void case_unset(case_state *c, size_t slot) {
    const slot_entry *e = &c->schema->at[slot];
    if (!c->given[slot]) {
        return;
    }
    c->special_units -= case_has_special_unit(c, slot);
    c->given[slot] = false;
    c->is_text_stale = c->is_text_stale || is_text(e->q) || (e->q->traits & OF_SIEVE);
    if (e->in) {
        memcpy(case_field(c, slot), (const unsigned char *)&c->schema->defaults + e->in - 1, field_size(e->q->kind));
    }
    set_validity(c, slot, VALUE_SOUND);
    set_shape(c, slot, 0);
}

void case_ask(case_state *c, size_t slot) {
    if (slot != NO_SLOT && !c->is_asked[slot]) {
        c->is_asked[slot] = true;
        c->asked_count++;
        c->plans_made = 0;
        c->is_shape_stale = true;
    }
}

/* The command has a gas. */
static fbr_gas_input gas_of(const case_state *c) {
    fbr_gas_input gas;
    memcpy(&gas, (const char *)&c->input + c->schema->at[c->schema->gas].in - 1 - offsetof(fbr_gas_input, mixture),
           sizeof gas);
    return gas;
}

static const input_value *given_value(const case_state *c, const char *name) {
    static const input_value none = {0};
    const size_t slot = schema_find_own(c->schema, name);
    return slot != NO_SLOT && c->given[slot] ? &c->values[slot] : &none;
}

static sieve_hints hints_of(const case_state *c) {
    return (sieve_hints){given_value(c, "sieve_column")->text, (sieve_amounts)given_value(c, "sieve_amounts")->number,
                         (sieve_sizes)given_value(c, "sieve_sizes")->number, given_value(c, "sieve_size_column")->text,
                         given_value(c, "sieve_unit")->text};
}

/* Whether the fluid is water, holds the reactant, or has a built-in gas, changes a worksheet. */
static void note_gas(case_state *c) {
    const size_t slot = c->schema->gas;
    if (slot != NO_SLOT && c->given[slot]) {
        const fbr_gas_input gas = gas_of(c);
        const unsigned shape = fbr_is_water(&gas) ? 3 : 1U + fbr_is_set(fbr_reactant_fraction(&gas));
        set_shape(c, slot, shape + (fbr_has_built_in_gas(gas.mixture) ? 0 : 3));
    }
}

bool case_is_liquid(const case_state *c) {
    if (c->schema->gas == NO_SLOT) {
        return false;
    }
    const fbr_gas_input gas = gas_of(c);
    return fbr_is_liquid(&gas);
}

bool case_load(case_state *c) {
    for (size_t slot = 0; c->is_text_stale && slot < c->schema->count; slot++) {
        const quantity *q = c->schema->at[slot].q;
        if (!c->given[slot] || !is_text(q) || q->kind == LABEL) {
            continue;
        }
        const input_value *v = &c->values[slot];
        const quantity_kind kind = v->path && q->kind == SIZES ? SIEVE : kind_of_text(q, v->text);
        const sieve_hints hints = kind == SIEVE ? hints_of(c) : (sieve_hints){0};
        material *m = &c->materials[c->schema->at[slot].material];
        message_clear(&c->problem);
        if (!material_load(m, kind, v->path ? v->path : v->text,
                           (material_context){&hints, c->schema->kinetics, c->notes}, &c->problem)) {
            memset(case_field(c, slot), 0, field_size(q->kind));
            return !is_file(kind) && REFUSE_AT(&c->problem, "%s \"%.60s\": ", q->name, v->text);
        }
        memcpy(case_field(c, slot), &m->loaded, field_size(q->kind));
        set_validity(c, slot, m->why_implausible ? VALUE_IMPLAUSIBLE : VALUE_SOUND);
    }
    if (c->is_text_stale) {
        note_gas(c);
    }
    c->is_text_stale = false;
    return true;
}

static double held_number(const case_state *c, size_t slot) {
    if (slot == NO_SLOT) {
        return NAN;
    }
    return c->given[slot] ? c->values[slot].number : schema_default(c->schema, slot);
}

size_t case_pressure_slot(const case_state *c) {
    const size_t inlet = c->schema->inlet_pressure;
    return inlet != NO_SLOT && c->given[inlet] ? inlet : c->schema->pressure;
}

fbr_particle_input case_particle(const case_state *c) {
    const schema *s = c->schema;
    fbr_particle_input in = fbr_particle_defaults();
    in.g = held_number(c, s->gravity);
    in.gas = gas_of(c);
    memcpy(&in.powder, (const char *)&c->input + s->at[s->u_mf].in - 1 - offsetof(fbr_powder_input, u_mf),
           sizeof in.powder);
    in.powder.eps_mf = fbr_given_or(in.powder.eps_mf, s->command->voidage ? s->command->voidage(&c->input) : NAN);
    in.powder.umf_method =
        fbr_umf_method_for(&in.powder, s->command->umf_method ? s->command->umf_method(&c->input) : FBR_UMF_DEFAULT);
    return in;
}

static double own_u_mf(const case_state *c, const fbr_gas_properties *gas, fbr_diagnosis *d) {
    if (c->schema->u_mf == NO_SLOT || c->given[c->schema->u_mf]) {
        return held_number(c, c->schema->u_mf);
    }
    const fbr_particle_input in = case_particle(c);
    fbr_powder_properties powder;
    memset(&powder, 0xff, sizeof powder);
    return fbr_powder_find(&in.powder, gas, in.g, FBR_UMF_DEFAULT, &powder, d) ? powder.u_mf : NAN;
}

const fbr_reactor_input *case_reactor(const case_state *c) {
    const size_t place = c->schema->command->reactor_in;
    return place > 0 ? (const fbr_reactor_input *)((const char *)&c->input + place - 1) : NULL;
}

const fbr_reactor_result *case_network(const case_state *c) {
    const size_t place = c->schema->command->reactor_out;
    if (place == 0) {
        return NULL;
    }
    const fbr_reactor_result *reactor = (const fbr_reactor_result *)((const char *)&c->result + place - 1);
    return reactor->network.species_count > 0 ? reactor : NULL;
}

double case_product_mass(const case_state *c) {
    if (!given_value(c, "kinetics")->text || !c->schema->kinetics || !isnan(c->input.molar_mass_r)) {
        return c->input.molar_mass_r;
    }
    const size_t product = schema_find_own(c->schema, "product");
    const fbr_network *network = &c->schema->kinetics->network;
    const fbr_species *gas =
        c->given[product] ? case_material(c, product)->loaded.species : network->species[network->product];
    return gas ? gas->molar_mass : NAN;
}

static double gas_basis(const case_state *c, unit_basis basis) {
    const schema *s = c->schema;
    fbr_gas_properties gas;
    fbr_diagnosis d;
    if (s->gas == NO_SLOT) {
        return NAN;
    }
    fbr_gas_input in = gas_of(c);
    in.pressure = held_number(c, case_pressure_slot(c));
    fbr_diagnosis_begin(&d);
    if (!fbr_gas_find(&in, &gas, &d)) {
        return NAN;
    }
    if (basis == BASIS_UMF || basis == BASIS_MASS) {
        return basis == BASIS_MASS ? 1 / gas.rho_g : own_u_mf(c, &gas, &d);
    }
    const double per_mole = basis == BASIS_NORMAL && fbr_is_water(&in) ? NAN : fbr_molar_volume(&in, &gas);
    return basis == BASIS_MOLES ? per_mole : per_mole * (FBR_ATMOSPHERE / (FBR_GAS_CONSTANT * FBR_ZERO_CELSIUS));
}

double case_basis(const case_state *c, unit_basis basis) {
    const unit_basis own = basis_without_year(basis);
    const double per_second = own == basis ? 1 : 1 / c->input.uptime;
    if (own == BASIS_SI || own == BASIS_PRODUCT_MASS) {
        return own == BASIS_SI ? per_second : per_second / case_product_mass(c);
    }
    return per_second * gas_basis(c, own);
}
double case_order(const case_state *c) {
    return c->schema->order == NO_SLOT ? 1 : held_number(c, c->schema->order);
}

double case_input(const case_state *c, size_t slot) {
    if (c->given[slot]) {
        return case_actual(c, c->values[slot]);
    }
    return c->plan && c->plan->used[slot] ? schema_default(c->schema, slot) : NAN;
}

double case_number(const case_state *c, size_t slot) {
    const slot_entry *e = &c->schema->at[slot];
    if (e->out && !c->given[slot] && (!(e->q->traits & RESOLVED) || c->plan->used[slot])) {
        return c->plan->is_dropped[slot] ? NAN : read_field(e->q, (const unsigned char *)&c->result + e->out - 1);
    }
    return case_input(c, slot);
}

/* NULL if there is none, or no memory. The text lasts until the next call for this slot. */
static const char *distribution_text(const case_state *c, size_t slot) {
    const slot_entry *e = &c->schema->at[slot];
    double mean = NAN;
    memcpy(&mean, (const char *)&c->result + e->out - 1, sizeof mean);
    fbr_size_class *room = case_is_solved(c) && !isnan(mean) ? malloc(FBR_MAX_SIZE_CLASSES * sizeof *room) : NULL;
    pool_free(&c->written[e->material]);
    const char *text =
        room ? sizes_as_text(e->q->distribution(&c->input, &c->result, room), &c->written[e->material]) : NULL;
    free(room);
    return text;
}

const char *case_text(const case_state *c, size_t slot, double number) {
    const quantity *q = c->schema->at[slot].q;
    if (q->distribution && !c->given[slot]) {
        return distribution_text(c, slot);
    }
    return is_text(q) && c->given[slot] ? c->values[slot].text : word_of(q, number);
}

const double *case_source(const case_state *c, size_t slot) {
    const slot_entry *e = &c->schema->at[slot];
    if (!is_numeric(e->q) || (e->q->traits & RESOLVED) || c->plan->is_dropped[slot]) {
        return NULL;
    }
    if (c->given[slot]) {
        return c->values[slot].basis == BASIS_SI ? &c->values[slot].number : NULL;
    }
    return e->out ? (const double *)((const char *)&c->result + e->out - 1) : NULL;
}

fbr_status case_fail(case_state *c, fbr_status status) {
    c->fault = FAULT_DESCRIBED;
    c->warnings = 0;
    c->status = status;
    return status;
}

bool case_is_implausible(const case_state *c, size_t slot) {
    if (c->validity[slot] != VALUE_IMPLAUSIBLE || !(c->schema->at[slot].q->traits & OF_GAS)) {
        return c->validity[slot] == VALUE_IMPLAUSIBLE;
    }
    return !(held_number(c, c->schema->fluid_density) >= FBR_DENSEST_GAS) && !case_is_liquid(c);
}

bool case_has_value(const case_state *c, size_t slot) {
    const double number = case_number(c, slot);
    return !isnan(number) || case_text(c, slot, number);
}
