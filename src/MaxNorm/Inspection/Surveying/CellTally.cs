using System.Collections;
using System.Runtime.InteropServices;

namespace MaxNorm.Inspection;

/// <summary>Which cells are masked and seeded.</summary>
/// <param name="count">The number of cells.</param>
/// <param name="keepsSeeds">Whether to keep each seed's label, to compare it with the cell's unary term.</param>
internal sealed class CellTally(int count, bool keepsSeeds)
{
    private readonly BitArray masked = new(count);
    private readonly BitArray seeded = new(count);
    private readonly uint[] seedLabels = keepsSeeds ? new uint[count] : [];

    public int Masked { get; private set; }

    public int Seeded { get; private set; }

    public int Inside => count - Masked;

    public int Free => Inside - Seeded;

    /// <summary>The number of seeded cells by label.</summary>
    public Dictionary<uint, int> Seeds { get; } = [];

    /// <summary>Whether a seed or a unary term asks for the label that a cell gets when nothing reaches it.</summary>
    public bool AsksForDefault { get; private set; }

    /// <summary>The seeds whose cell has a unary term that asks for the same label.</summary>
    public int SeedsWithUnary { get; private set; }

    /// <summary>Those whose cell has one that asks for another.</summary>
    public int SeedsAgainstUnary { get; private set; }

    public bool IsMasked(int index) => masked[index];

    public bool IsSeeded(int index) => seeded[index];

    public void AddMasked(int index)
    {
        masked[index] = true;
        Masked++;
    }

    public void AddSeed(int index, uint label)
    {
        seeded[index] = true;
        Seeded++;
        CollectionsMarshal.GetValueRefOrAddDefault(Seeds, label, out _)++;
        AsksForDefault |= label == 0;
        if (keepsSeeds) seedLabels[index] = label;
    }

    public void AddUnary(int index, TermReading term)
    {
        if (!term.Matters) return;
        AsksForDefault |= term.Label == 0;
        if (!seeded[index]) return;

        if ((seedLabels[index] == term.Label) == (term.Pull == Pull.Attracts)) SeedsWithUnary++;
        else SeedsAgainstUnary++;
    }
}
