/* What every program pays: vectors and start-up code. */
int main(void)
{
    return 0;
}
