namespace MaxNorm.Common;

/// <summary>
/// Holds a value on the heap, where any thread may read the object references in it. The holders are used again, so only
/// the first solves with a type of value allocate one.
/// </summary>
internal sealed class HeapCopy<T>
{
    public T Value = default!;

    // One for each solve that may run at the same time. Any further holders are left to the collector.
    private static readonly HeapCopy<T>?[] Spares = new HeapCopy<T>?[Math.Max(16, 2 * Environment.ProcessorCount)];

    public static HeapCopy<T> Of(in T value)
    {
        HeapCopy<T>? copy = null;
        for (int index = 0; index < Spares.Length && copy is null; index++)
        {
            if (Spares[index] is not null) copy = Interlocked.Exchange(ref Spares[index], null);
        }

        copy ??= new HeapCopy<T>();
        copy.Value = value;
        return copy;
    }

    /// <summary>Lets go of the value, and keeps the holder for the next one.</summary>
    public void Release()
    {
        Value = default!;
        for (int index = 0; index < Spares.Length; index++)
        {
            if (Spares[index] is null && Interlocked.CompareExchange(ref Spares[index], this, null) is null) return;
        }
    }
}
