#include "random_cases.h"

/* <a|b> is one of its choices, {low,high} a number between, $N is parts[N], $A is SOLIDS_FLOW, and another letter is
 * any method of one of the library's lists. */
static const char *const parts[] = {
    "<--gas <air|H2|He|N2:0.6+H2O:0.3+CO2:0.1> --T {400,900} <--P {1e5,5e5}|> <||--eos peng-robinson>|--rho-g {0.4,2} "
    "--mu {1.5e-5,4e-5}>",
    "--dp {8e-5,2.5e-4} --rho-s {1200,2600} <--sphericity {0.6,1}|> <--eps-mf {0.42,0.5}|> "
    "<--umf-method $U|>",
    "<<--dt {0.8,2}|--area {0.6,3}> <--u0 {0.15,0.4}|--flow {0.2,0.3}>|--u0 {0.15,0.4} --flow {0.2,0.3}> <--g {9,10}|>",
    "<--alpha {0.2,0.6}|> <|||--wall-effect> <|||--ub-method <geldart-a|geldart-b> <--dte {0.3,1}|>> "
    "<||--delta-form $D> <|||||--ubr {1,2}|--ub {1.5,2}|--delta "
    "{0.1,0.25}>",
    "--growth <$G|mori-wen --orifice-density {100,1e5}|werther|darton --orifice-density {100,1e4}|darton|werther "
    "--pitch {0.01,0.2} <|--layout square>> <|||--db-max {0.05,0.3}>",
    "<--umf {0.005,0.04} --eps-mf {0.4,0.6} --rho-s {1000,3000}|$0 $1> $2 $3",
    "<--X {0.05,0.6}|--H {0.5,5}|--W {500,9000}|--height-mf {0.5,4}|--height-settled {0.5,4} --eps-m {0.35,0.4}>",
    "<--k {0.05,10}|--k-mass {1e-4,3e-3}> <--fb {1e-4,2e-3}|--gamma-b {1e-3,1e-2}|> <--book <kl1968|fogler>|> "
    "<|||--kce-velocity <ub|ubr> --kce-constant {6,7}> <|||||--Kbc {0.3,3}|--Kce {0.1,2}|--gamma-c {0.1,0.4}|--gamma-e "
    "{0.5,3}>",
    "<--order <0|{0.1,4}> --ca0 {0.3,3}|--x-eq {0.7,1}|--ea {2e4,9e4} --t-ref {550,650} --T {500,700}>",
    "<--k2 {0.01,2}|--k-side {0.01,2}|--k2 {0.01,2} --k-side {0.01,2} --diffusivity-r {1e-5,5e-5}>"};

static const char *const patterns[] = {
    "reactor $5 $6 $7 --D {1e-5,1e-4} <--db {0.08,0.4}|$4>",
    "reactor $5 $6 $7 --D {1e-5,1e-4} <--db {0.08,0.4}|$4|$4 --axial> <$8|$9|>",
    "reactor $5 $6 $7 --D {1e-5,1e-4} <--db {0.08,0.4}|$4> --model $M",
    "reactor $5 $6 $7 --D {1e-5,1e-4} <--db {0.08,0.4}|$4> --model "
    "<intermediate|slow|davidson-plug|davidson-mixed|transfer-units|slug> <$8|--k-side {0.01,2}>",
    "reactor $5 $6 $7 --model transfer-units <|--D {1e-5,1e-4}> <|--dte {0.1,3}> <|--htu {0.3,2}|--htu-factor {0.5,2}> "
    "<|--freeboard-reaction --freeboard {0.1,1} --decay {2,5}>",
    "reactor $5 <--X {0.7,0.9}|--H {0.5,5}> $7 --D {1e-5,1e-4} --db {0.08,0.4} --freeboard-reaction --freeboard "
    "{0.1,5} --decay {2,5} <--order {1.1,2} --ca0 1|--k-side {0.01,0.1}>",
    "riser --vessel-height {5,30} --u0 {2,6} --rho-s {1000,1400} --dt {0.1,1} <--ut {0.1,0.5}|--slip {1.5,3}> "
    "<--solids-flux {10,100}|--circulation {1,5}|--weight {3,20}> <|--k {0.1,30} <|--efficiency {0.2,1}> "
    "<|$8|$9|--activity {0.3,2}|--gas air --T 700 --ya0 0.1 --heat-of-reaction <-|>1e5 --cp-s 1000 "
    "<--adiabatic|--t-solids 800>>>",
    "reactor $5 $6 $7 --D {1e-5,1e-4} --db {0.08,0.4} --T 700 --ca0 2 --heat-of-reaction -{1e4,1e6} "
    "<--feed-rate|--circulation> {0.1,5} --cp-s 900 --t-solids {300,800} <|--heat-loss {1e3,1e5}>",
    "reactor $5 $6 $7 --D {1e-5,1e-4} --db {0.08,0.4} --model backmix <$8|>",
    "reactor $1 --gas <air|N2:0.8+CH4:0.2> --reactant CH4 --T {500,900} --dt 1 --flow {300,600}Nm3/h $4 $6 $7",
    "reactor --ub {0.3,1} --Kbc {1,3} --Kce {1,3} --gamma-c {0.1,0.4} --gamma-e {1,5} --k {0.05,1} <--H {1,3}|--X "
    "{0.1,0.9}> <|--u0 0.1|--delta 0.1 --eps-mf 0.5|--k2 0.1|--order 2 --ca0 1>",
    "reactor $5 $6 $7 --D {1e-5,1e-4} <--db {0.08,0.4}|$4> --model <davidson-plug --D-axial {1e-6,100}|davidson-mixed "
    "--stages <1|4|1000>>",
    "reactor $5 <--X {0.7,0.9}|--H {0.5,5}> $7 --D {1e-5,1e-4} <--db {0.08,0.4}|$4> <|--x-eq {0.95,1}> "
    "--freeboard-reaction --freeboard {0.1,5} --decay {0.5,5}",
    "reactor $1 $2 $6 --k {0.1,5} --db {0.08,0.4} --gas N2:0.8+CH4:0.2 --reactant CH4 --T {500,900} <|--eos "
    "peng-robinson> <|--ya0 {0.01,0.5}|--ca0 {0.1,3}> "
    "<|--heat-of-reaction <-|>{1e4,1e6}> <|--t-feed {300,800} <|--cp-g {900,1200}>> <|--ua {10,1e4} --t-coolant "
    "{300,500}> <|--k2 0.1|--order 2|--model slow --ea 5e4 --t-ref 700>",
    "particle <$0|--fluid water --T {280,400}> $1 <--u0 {0.001,5}|> <--dp {1e-6,2e-2}|--fines {0.01,0.5}|> "
    "<|--ut-method <drag|explicit>> <||--rho-bulk {500,800}>",
    "bed <$0|--fluid water --T {280,400}> $1 <|--dt {0.1,2}> <|--u0 {1e-4,0.3}|--u0 0|--u0 {0.1,5}umf> <|--W "
    "{10,500}|--H {0.2,2}|--height-mf {0.2,2}|--bed-drop {1e3,1e4}> "
    "<|--db {0.02,0.1}|--z {0.1,1}|--expansion <ergun|richardson-zaki|slug>> <|--D 2e-5>",
    "bed <--fluid water --T 300|$0 --dt 1> --dp {2e-4,6e-4} --rho-s 2500 <|--book <fogler|kl1968>> --height-mf 1 --H "
    "{1.02,1.4}",
    "bed $0 --dp {1e-4,3e-4} --rho-s 2500 --d-shell {1,2} <|--tube-count 30> --u0 {0.2,0.4} --W 900 <|--book fogler> "
    "--D 2e-5",
    "reactor $0 --book fogler --dp {1e-4,2e-4} --rho-s 2000 --dt {0.2,1} --u0 {0.1,0.2} --D 4e-5 --k {0.1,2} <--W "
    "{20,200}|--X {0.1,0.4}>",
    "balance $0 --sizes 30um:20%+60um:50%+120um:30% --rho-s 1500 --dt 2 --u0 {0.3,0.6} --d-cyclone {0.6,0.9} --W 5000 "
    "<--time {1,1e5}|--discharge {1e-3,1} <|--attrition 1e-7>>",
    "solids --dp {1e-3,1e-2} --rho-s 2200 --molar-mass-b {0.012,0.1} --b 1 --ks {0.01,1} --ya0 {0.01,0.2} --T "
    "{900,1300} <|--time 100>",
    "bed $5 <|$4> <--height-settled {0.5,2} --eps-m 0.4|--H {0.5,2}>",
    "bed --umf {0.01,0.1} <|--u0 {0.001,0.3}> <|--eps-mf 0.5> <|--rho-s 2000> <|--dt 1> <|--height-mf 1|--H "
    "1|--bed-drop 1000|--W 500>",
    "distributor $0 $2 <--bed-drop {3e3,3e4}|$1 <--W {500,5000}|--height-mf {0.5,3}|--H {0.5,3}>> <--d-or {1e-3,1e-2} "
    "<|--pitch {0.05,0.2}>|"
    "<--d-or {1e-3,1e-2}|--pitch {0.05,0.2} <|--layout square>|--orifice-density {100,3000}> <|--drop-ratio "
    "{0.1,1}|--u-or {20,100}|--distributor-drop {500,5000}>> <|--holes 4> <||--c-d {0.6,0.8}> <|--T 700 --t-feed "
    "{300,600}>",
    "bed <$0|--fluid water --T {280,400}> --rho-s 2500 <--dp {1e-4,1e-3}|--sizes d10:0.2mm+d60:0.5mm|--sizes "
    "0.1mm:30%+0.3mm:70%> <--dt 0.5|--area 0.2> --W {250,300} --height-mf 1 <|--u0 {1.01,4}umf>",
    "balance <$0 $2 --rho-s {1000,2600} <|--elutriation-method $E> <|--collection "
    "{0.9,0.999}|--d-cut {3e-6,2e-5} <|--cyclone-stages 2>>|--loss-rates 30um:{1e-4,1e-2}+100um:{1e-6,1e-4}> <--dp "
    "{5e-5,2e-4}|--sizes 20um:10%+60um:50%+300um:40%> <--W {500,5000} <--time {1,300}|--discharge {1e-3,1}|--feed-rate "
    "{1,10}>|--W {500,5000} --discharge {1e-3,1} <--attrition {1e-8,1e-4}|--shrink-rate {1e-10,1e-6}> <|--d-min 25um>>",
    "distributor --rho-g 1 --mu 2e-5 --dt {0.001,0.2} --u0 0.3 --u-or 30 --d-or 1mm",
    "entrainment $0 $2 --rho-s {1000,2600} <--dp {2e-5,2e-4} <|--ut {0.05,0.5}>|--sizes 20um:10%+60um:50%+300um:40%> "
    "<|--elutriation-method $E> "
    "<|--d-surface {0.05,1}> <||--flux {0.1,5}> <|--freeboard {0.5,5} <|--flux-surface {5,50} <|--decay {0.5,3}>>>",
    "cyclone $0 --flow {0.1,10} --rho-s {700,3000} <|--d-dust {1e-6,1e-4}|--dust 5um:10%+20um:50%+60um:40%> "
    "<|--d-cyclone {0.2,1}|--u-inlet {12,30}> <|--cyclones 3> <|--cyclone-stages 2> "
    "<|--cyclone-shape <lapple|swift>> <|--solids-in {1e-4,10}> <|||--turns {3,8}|--d-cut {2e-6,2e-5}>",
    "tubes --gas <air|H2> --T {500,1100} $2 <--h-bed {100,900}|$1 <--cp-s {700,1200}|--h-method zabrodsky>> "
    "<|--t-coolant {300,490} <|--duty <0|{1e4,1e7}> <|--tube-length {1,5} <|--dte {0.2,20}>>>> <|--h-coolant "
    "{500,5000}>",
    "design --gas N2:0.9+CH4:0.1 --reactant CH4 --T {600,900} <--sizes 30um:10%+70um:50%+150um:40% --rho-s 1500|$1> $2 "
    "$6 $7 <|--db {0.08,0.3}|$4> <|--d-or {2e-3,8e-3}|--u-or {30,70}> "
    "<|--heat-of-reaction -{1e5,8e5}> <|--t-feed {450,590}> <|--t-coolant {300,500}> <|--cp-s 800|--h-bed 400> "
    "<|--freeboard {1,6} <|--freeboard-reaction|--flux-surface {5,50}>> "
    "<||--supply-pressure {8e4,2e5}> <|||--cyclones 2|--d-cyclone {0.2,0.5}|--d-dust 20um> <|||--dte {0.3,1}|--duty "
    "{1e4,1e6}|--tube-length 2>",
    "cyclone $0 --rho-s {700,3000} --d-cyclone {0.5,1} <--flow {0.5,3}|--u-inlet {12,30}> <|--inlet-width {0.05,0.2}> "
    "<|--inlet-height {0.2,0.5} --d-outlet {0.2,0.4}> <|--barrel-height {1,2} --cone-height {1,2}> <|--euler {40,400}> "
    "<|--stokes-50 {1e-4,6e-3}> <|--d-cut {2e-6,2e-5}> <|--d-dust {1e-6,1e-4}> <|--cyclone-shape swift-general>",
    "tubes --h-bed {100,900} --T {500,1100} <--dt {1,3} --tube-count <0|40|100>|--d-shell {1.5,3} <|--tube-count 50>> "
    "<|--t-coolant {300,490} <|--duty <0|{1e4,2e6}>>> <|--tube-length {1,5}> <|--dte {0.2,20}>",
    "distributor $0 --dt {1,2} --u0 {0.2,0.5} --bed-drop {3e3,3e4} --orifices {100,3000} <|--d-or {4e-3,8e-3}>",
    "design --gas N2:0.9+CH4:0.1 --reactant CH4 --T {600,900} --sizes 30um:10%+70um:50%+150um:40% --rho-s 1500 "
    "<--d-shell|--dt> {1.5,2} --flow {0.3,0.6} <--W {2000,6000}|--H {1,4}|--height-mf {1,3}> <|--db 0.1> <--duty "
    "{1e4,3e5}|--k {0.5,5} --heat-of-reaction -{1e5,8e5}|--k {0.5,5} --freeboard-reaction --vessel-height {6,9}> "
    "<|--t-coolant {300,500} --h-bed 400> <|--vessel-height {6,9}> <|--orifices {100,3000} <|--d-or {4e-3,8e-3}>> "
    "<|--tube-count <10|40>> <||--dte {0.2,2}>",
    "riser --vessel-height {5,30} --u0 {2,6} --f-dense {0.1,0.2} --rho-s {1000,1400} --area 1 <--solids-flux "
    "{10,100}|--weight {30,600}> <|--k {0.1,30}|--k-mass {1e-4,1e-2}>",
    "reactor --model <plug|mixed> --flow {0.1,1} --rho-s 2000 --k {0.1,5} <--X {0.1,0.9}|--W {10,1000}> <|--order "
    "{0.5,2} --ca0 {0.5,3}|--x-eq {0.91,1}|$9> <|--activity {0.1,2}>",
    "reactor $5 $6 $7 --D {1e-5,1e-4} <--db {0.08,0.4}|$4> <--activity {0.3,2}|--k-decay {1e-4,1e-3} --circulation "
    "{20,200} <|--k-regen {0.01,0.1} --weight-regen {2e3,2e4}>> <|$9>",
    "reactor --umf 0.02 --eps-mf 0.5 --rho-s 1500 --D 2e-5 --db {0.1,0.3} --k {1,5} --ca0 {5,20} --u0 {0.2,0.4} <--X "
    "{0.1,0.9}|--H {1,4}> <--production {1,50}|--production {1,50}kt/yr --molar-mass-r 0.05 <|--uptime 7000h>>",
    "riser --vessel-height {8,30} --u0 {2,6} --f-dense {0.1,0.2} --rho-s {1000,1400} --area {0.9,1.1} <--solids-flux "
    "{100,200}|--weight {700,900}|--height-mf {1,1.5} --eps-mf 0.5> "
    "<|--k {0.1,30} <|--efficiency {0.2,1}|--core {0.5,0.9} --Kcw {3,30}>> <|--decay {2,7} --f-star <0|{0.002,0.02}>> "
    "<|$0 --dp {5e-5,2e-4}>",
    "roaster $0 --T 900 <--dp {8e-5,2.5e-4}|--sizes 60um:20%+150um:50%+300um:30%> --rho-s {1500,4000} $2 $3 <--db "
    "{0.08,0.4}|$4> --D {1e-5,2e-4} <--H {0.5,3}|--W {500,9000}|--height-mf {0.5,2}> --feed-rate {1e-3,1} --b {0.5,2} "
    "<--rho-b {1e4,5e4}|--molar-mass-b {0.05,0.2}> <--ya0 {0.05,1}|--ca0 {1,10}> <--ks {1e-3,1} <|--De "
    "{1e-6,1e-4}>|--De {1e-6,1e-4} <|--kg {0.01,1}>> <|||--model <intermediate|backmix|davidson-plug|davidson-mixed>>",
    "solids <--control <film|ash|reaction> --tau {10,1000}|<--tau-film {1,100}|--kg {0.01,1}> <--tau-ash {1,100}|--De "
    "{1e-6,1e-5}|> <--tau-reaction {1,100}|--ks {0.01,1}|> --rho-b {1e4,5e4} --b {0.5,2} --ca {0.5,5}> --dp "
    "{1e-4,1e-3} "
    "<--X {0.1,0.99} <--feed-rate {0.1,3}|--W {10,1e4}>|--residence-time {5,3000}|--W {10,1e3} --feed-rate {0.1,3}> $A",
    "solids --control <film|ash|reaction> --X {0.1,0.99} --residence-time {5,3000} --feed-rate {0.1,3} --dp 2e-4 $A",
    "mixing $5 <--db {0.08,0.4}|$4> --height-mf {0.3,3} <--wake-width {0.7,1}|> <--feed-rate {0.1,9}|> "
    "<--y {0.3,1} --beta-w {0.1,0.4} --beta-d {0.2,1}|>",
    "rtd <--residence-time {10,100}|--W {10,100} --feed-rate {0.5,2}> --time {1,200} <|--stages {1,1000}|--peclet "
    "{0.01,1000}>",
    "tracer --H {1,3} --layer-from <0|{0.1,0.5}> --layer-to {0.6,1} --z <0|{0.01,1}> --time {0.01,300} "
    "<--Dsv {1e-3,0.1}|--model counterflow $5 <--db {0.08,0.4}|$4> <--Ks {0.01,10}|>>",
    "transfer $0 $1 $2 $3 <--db {0.05,0.3}|$4 --H {0.5,3}> <--ut {0.5,2}|> <--fb {1e-4,1e-3}|> "
    "<--D {1e-5,1e-4} --y-inert {0.5,1}|--conductivity {0.02,0.06} --cp-g {900,1200}>",
    "packed $0 $2 --dp {1e-3,1e-2} --eps {0.3,0.5} --H {0.5,3} <--sphericity {0.6,1}|> <--compressible --kappa "
    "{1.2,1.6}|> "
    "<--rho-s {500,3000}|> <--blower-efficiency {0.5,1}|> <|||--pressure-drop {1e3,3e4}>",
    "packed --gas air --T {300,600} --inlet-pressure {3e5,2e6} --dt 1 --flow <{0.1,0.5}|{0.1,1}kg/s|{3,30}mol/s> --dp "
    "{2e-3,1e-2} --eps 0.4 --H {0.5,3}",
    "solids --control <film|ash|reaction> --tau {10,1000} <|--time {1,2000}>",
    "column --rho-l {700,1500} --mu-l {5e-4,1} --sigma {0.02,0.08} <--rho-g {0.5,5}|--gas air --T {280,350}> "
    "<--db {1e-4,0.1}|--d-orifice {5e-4,5e-3} --orifice-flow {1e-8,1e-5}> <--H {0.5,5} --D {1e-9,3e-9}|>"};

static const char *const SOLIDS_FLOW =
    "<|--stages <2|7|1000>|--contacting <plug|batch>> <--rho-s {1e3,3e3} --eps-m {0.3,0.5}|> "
    "<||--sizes 100um:30%+200um:40%+400um:30% --film-exponent {1,2}>";

static double wild_number(void) {
    static const double edges[] = {0, -1, 1, 1e-50, 1e50, 1 - 0x1p-53, 5e-324, 1e308, 1e-12, 1e12};
    const size_t kind = pick(4);
    return kind == 0 ? edges[pick(COUNT(edges))] : pow(10, kind == 1 ? uniform(-50, 50) : uniform(-9, 9));
}

/* The end of the choice that starts here. */
static const char *end_of_choice(const char *at) {
    for (int depth = 0; *at && (depth > 0 || (*at != '|' && *at != '>')); at++) {
        depth += (*at == '<') - (*at == '>');
    }
    return at;
}

/* The ideal reactors take other sizes, and have patterns of their own. */
static const char *any_method(char list) {
#define MODEL_WORD(constant, name, word) word,
    static const char *const lists[][16] = {{"M", FBR_MODEL_LIST(MODEL_WORD)},
                                            {"G", FBR_GROWTH_LIST(FBR_CHOICE_WORD)},
                                            {"U", FBR_UMF_METHOD_LIST(FBR_CHOICE_WORD)},
                                            {"D", FBR_DELTA_FORM_LIST(FBR_CHOICE_WORD)},
                                            {"E", FBR_ELUTRIATION_METHOD_LIST(FBR_CHOICE_WORD)}};
    size_t i = 0;
    while (i + 1 < COUNT(lists) && *lists[i][0] != list) {
        i++;
    }
    for (;;) {
        const char *word = lists[i][1 + pick(COUNT(*lists) - 1)];
        if (word && *word && strcmp(word, "plug") != 0 && strcmp(word, "mixed") != 0) {
            return word;
        }
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the patterns' brackets */
static void expand(const char *at, double wildness, message *line) {
    for (const char *end = end_of_choice(at); at < end; at++) {
        if (*at == '<') {
            const char *chosen = at + 1;
            for (size_t seen = 1; *at != '>'; at = end_of_choice(at + 1)) {
                chosen = pick(seen++) == 0 ? at + 1 : chosen;
            }
            expand(chosen, wildness, line);
        } else if (*at == '{') {
            const double ordinary = log_uniform(strtod(at + 1, NULL), strtod(strchr(at, ',') + 1, NULL));
            say(line, "%.17g", uniform(0, 1) < wildness ? wild_number() : ordinary);
            at = strchr(at, '}');
        } else if (*at == '$' && at[1] > 'A') {
            say(line, "%s", any_method(*++at));
        } else if (*at == '$') {
            const size_t part = (size_t)(*++at - '0');
            expand(part < COUNT(parts) ? parts[part] : SOLIDS_FLOW, wildness, line);
        } else {
            say(line, "%c", *at);
        }
    }
}

void random_case(double wildness, message *line) {
    message_clear(line);
    expand(patterns[pick(COUNT(patterns))], wildness, line);
}
