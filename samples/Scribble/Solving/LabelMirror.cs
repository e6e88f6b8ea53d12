namespace MaxNorm.Samples.Scribble;

/// <summary>The labels that the page has, so that it is sent only what changes.</summary>
internal sealed class LabelMirror(int count)
{
    private readonly byte[] shown = new byte[count];

    /// <summary>Takes the labels, and gives the runs that lead there: for each its first cell, its length and its label.</summary>
    public List<int> CatchUp(ReadOnlySpan<byte> labels)
    {
        List<int> runs = [];
        for (int cell = labels.CommonPrefixLength(shown); cell < count; cell += labels[cell..].CommonPrefixLength(shown.AsSpan(cell)))
        {
            byte label = labels[cell];
            int same = labels[cell..].IndexOfAnyExcept(label);
            int length = shown.AsSpan(cell, same < 0 ? count - cell : same).LastIndexOfAnyExcept(label) + 1;
            shown.AsSpan(cell, length).Fill(label);
            runs.AddRange(cell, length, label);
            cell += length;
        }

        return runs;
    }
}
