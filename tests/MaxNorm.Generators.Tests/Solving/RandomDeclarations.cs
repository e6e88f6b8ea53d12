using System.Numerics;

namespace MaxNorm.Generators.Tests.Solving;

internal sealed class RandomDeclarations<T>(CostValues<T> values, Random random)
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private const int MostOffsets = 32;
    private const int LongestStep = 1 << 28;

    /// <summary>One declaration for each neighborhood, one with a unary member alone, one with all 32 offsets, and four more that are symmetric.</summary>
    public IEnumerable<Declaration<T>> Batch() =>
    [
        .. Enum.GetValues<Neighborhood>().Select(neighborhood => Draw($"{neighborhood}Labeler", neighborhood, neighborhood == Neighborhood.None ? Pick(1, 2, 5, 9) : Pick(0, 0, 1, 4))),
        Draw("UnaryLabeler", Neighborhood.None, ownOffsets: 0),
        Draw("FullLabeler", Pick(Enum.GetValues<Neighborhood>()), MostOffsets),
        Draw("SymmetricLabeler", Pick(Neighborhood.Four, Neighborhood.Eight), Pick(0, 2), mustBeSymmetric: true),
        Draw("DeepSymmetricLabeler", Pick(Neighborhood.Six, Neighborhood.Eighteen, Neighborhood.TwentySix), Pick(0, 1, MostOffsets), mustBeSymmetric: true),
        WithEvenTies(Draw("EvenLabeler", Pick(Neighborhood.Four, Neighborhood.Eight), Pick(0, 2), mustBeSymmetric: true)),
        WithEvenTies(Draw("DeepEvenLabeler", Pick(Neighborhood.Six, Neighborhood.TwentySix), Pick(0, 1, 7), mustBeSymmetric: true)),
    ];

    private static Declaration<T> WithEvenTies(Declaration<T> declaration) => declaration with { HasEvenTies = true, FixedSize = null };

    private Declaration<T> Draw(string name, Neighborhood neighborhood, int ownOffsets, bool mustBeSymmetric = false)
    {
        List<Step> steps = [.. Step.Of(neighborhood)];
        int standard = steps.Count;
        bool deep = steps.Any(step => step.Z != 0) || random.Next(4) == 0;
        while (steps.Count < Math.Min(MostOffsets, standard + ownOffsets))
        {
            var step = new Step(DrawLength(), DrawLength(), deep ? DrawLength() : 0);
            if (step != default && !steps.Contains(step) && !steps.Contains(step.Mirror))
                steps.Add(step);
        }

        // The mix of forms decides which engine a labeler gets.
        var (forms, symmetric) = mustBeSymmetric ? ([Form.Differ, Form.Constant], true) : Pick<(Form[], bool)>(
            (Enum.GetValues<Form>(), false), ([Form.Entry, Form.Table], false), ([Form.Differ, Form.Constant], false), ([Form.Differ, Form.Constant], true));
        CostMember<T>[] pairs = [.. Enumerable.Range(0, Pick(1, 2, 4)).Select(_ => new CostMember<T>(Pick(forms), DrawTable(symmetric)))];
        foreach (var (index, step) in steps.Index())
            (index < standard && random.Next(5) > 0 ? pairs[0].Unnamed : Pick(pairs).Named).Add(step);

        var unary = steps.Count == 0 || random.Next(3) > 0 ? new CostMember<T>(Pick(Form.Entry, Form.Table, Form.Constant), random.GetItems(values.Constants, 2)) : null;
        var declaration = new Declaration<T>(name, values, neighborhood, unary, [.. pairs.Where(pair => pair.Named.Count + pair.Unnamed.Count > 0)]);
        return declaration with
        {
            Host = Pick("partial class", "partial struct", "readonly partial struct"),
            Wrap = random.Next(3) == 0 ? Axes.None : (Axes)random.Next(1, declaration.Is3D ? 8 : 4),
            FixedSize = random.Next(3) == 0 ? new GridSize(random.Next(1, 12), random.Next(1, 9), declaration.Is3D ? random.Next(1, 4) : 1) : null,
            HasSeed = random.Next(3) > 0,
            HasMask = random.Next(2) > 0,
        };
    }

    private int DrawLength() => Pick(-1, 1) * (random.Next(12) == 0 ? Pick(7, 40, 65_536, LongestStep) : random.Next(4));

    private T[] DrawTable(bool symmetric)
    {
        T[] drawn = random.GetItems(values.Constants, 4);
        int[] shape = symmetric ? [0, 1, 1, 0] : Pick<int[]>([0, 1, 2, 3], [0, 1, 0, 0], [0, 1, 1, 2], [0, 0, 1, 1]);
        return [.. shape.Select(index => drawn[index])];
    }

    private TItem Pick<TItem>(params TItem[] items) => items[random.Next(items.Length)];
}
