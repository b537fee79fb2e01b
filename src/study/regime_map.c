#include "study/derived.h"

#include "case/evaluate.h"

static double value_named(const case_state *c, const char *name) {
    return case_number(c, schema_find(c->schema, name));
}

bool regime_map_find(const case_state *c, regime_map *map, message *why) {
    if (isnan(value_named(c, "Ar"))) {
        say(why, "the map of regimes needs the particle and the fluid; ");
        return describe_lack(c, schema_find(c->schema, "Ar"), why);
    }
    map->is_at_minimum = !(value_named(c, "u_0") > 0);
    map->own = (fbr_point){value_named(c, "d_p"), value_named(c, map->is_at_minimum ? "u_mf" : "u_0")};
    fbr_particle_input in = case_particle(c);
    in.powder.sieve = (fbr_sizes){0};
    in.powder.u_mf = in.powder.u_t = FBR_UNSET;
    in.fines = value_named(c, "fines");
    const double from = fmin(-5, floor(log10(map->own.x / 1.5)));
    const double to = fmax(-2, ceil(log10(map->own.x * 1.5)));
    for (size_t i = 0; i < MAP_POINTS; i++) {
        fbr_particle_result out;
        in.powder.d_p = map->size[i] = pow(10, from + (to - from) * (double)i / (MAP_POINTS - 1));
        const bool is_solved = fbr_particle_solve(&in, &out) == FBR_OK;
        const double bounds[BOUND_COUNT] = {out.powder.u_mf, out.bounds.u_mb, out.powder.u_t, out.powder.u_c,
                                            out.bounds.u_se};
        for (size_t limit = 0; limit < BOUND_COUNT; limit++) {
            map->velocity[limit][i] = is_solved ? bounds[limit] : NAN;
        }
    }
    return true;
}
