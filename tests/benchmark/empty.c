/* What any program that is linked with libm costs to start. */
int main(void) {
    return 0;
}
