using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>Sorts terms by their exact costs, which it asks the members for.</summary>
internal static unsafe class TermOrder
{
    /// <summary>Puts the dearest of the terms in the sorter first, and keeps the order of equal ones.</summary>
    [MethodImpl(Compile.Hot)]
    public static void Sort(PartitionMemory* memory, in Members members, int count, in StopSignal stop)
    {
        // An entry holds 32 bits of a key, so wider keys are asked for twice.
        for (int shift = 0; shift < 8 * members.KeyBytes; shift += 32)
        {
            UncheckedSpan<SortEntry> entries = memory->Sorter.Entries;
            for (nint index = 0; index < count; index++)
            {
                uint id = entries[index].Id;
                entries[index] = SortEntry.LargestFirst(members.PriorityOf(id), shift, id);
            }

            memory->Sorter.Sort(count, stop);
        }
    }
}
