namespace MaxNorm.Samples;

public static class Stretches
{
    private const int Length = 1 << 20;

    /// <summary>Shares a pass over a large array among the cores, as starts and ends. A small array stays on this thread.</summary>
    public static void ForEach(int count, Action<int, int> pass)
    {
        if (count <= Length)
            pass(0, count);
        else
            Parallel.For(0, (count - 1) / Length + 1, stretch => pass(stretch * Length, Math.Min(count, (stretch + 1) * Length)));
    }
}
