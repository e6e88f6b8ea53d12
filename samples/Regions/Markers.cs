namespace MaxNorm.Samples.Regions;

/// <summary>A number for each cell, where 0 is none.</summary>
/// <param name="Numbers">The numbers.</param>
/// <param name="AreUnsigned">Whether a negative one stands for the <see cref="uint"/> with the same bits.</param>
internal sealed record Markers(int[] Numbers, bool AreUnsigned = false)
{
    public static Markers From(Raster raster, GridSize size)
    {
        if (raster.Size != size)
            throw new SampleException($"The markers are {raster.Shape}, but the picture is {size}. They must be the same shape.");

        int[] numbers = new int[raster.CellCount];
        bool anyNegative = false, anyHuge = false;
        for (int cell = 0; cell < numbers.Length; cell++)
        {
            if (raster.AlphaAt(cell) == 0)
                continue;

            double number = raster[cell, 0];
            if (raster.ColorChannels > 1 && (raster[cell, 1] != number || raster[cell, 2] != number))
                throw new SampleException(
                    $"The marker at {size.CellAt(cell).Describe(size)} is a colour. Markers are whole numbers: save them as grey or with a palette.");
            if (number == 0)
                continue;

            (anyNegative, anyHuge) = (anyNegative || number < 0, anyHuge || number > int.MaxValue);
            if (!double.IsInteger(number) || number is < int.MinValue or > uint.MaxValue || (anyNegative && anyHuge))
                throw new SampleException($"The marker at {size.CellAt(cell).Describe(size)} is {number:G10}. Markers are whole numbers that fit in 32 bits.");
            numbers[cell] = unchecked((int)(long)number);
        }

        return new Markers(numbers, anyHuge);
    }

    /// <summary>How many different numbers there are, besides 0.</summary>
    public int CountKinds()
    {
        HashSet<int> kinds = [];
        ReadOnlySpan<int> rest = Numbers;
        for (int last = 0; rest.IndexOfAnyExcept(0, last) is >= 0 and int next; rest = rest[next..])
            kinds.Add(last = rest[next]);
        return kinds.Count;
    }
}
