namespace MaxNorm.Tests.Engines.TwoSat;

/// <summary>Long chains, on which <see cref="IncrementalTwoSat"/> must do O(n log n) work and not quadratic work.</summary>
public class ChainTests
{
    private const int Count = 300_000;

    // Repairing the shorter of two chains visits a variable up to log n times, and budgets that double waste a constant factor.
    private static readonly long MostSearchSteps = (long)(2 * Count * Math.Log2(Count));

    private readonly IncrementalTwoSat formula = new(Count);
    private readonly Random random = new(1);

    public enum Order { Forward, Backward, Outward, Shuffled }

    public enum Signs { True, False, Random }

    public static TheoryData<Order, Signs, bool> EveryChain()
    {
        TheoryData<Order, Signs, bool> chains = [];
        foreach (Order order in Enum.GetValues<Order>())
        {
            foreach (Signs signs in Enum.GetValues<Signs>())
            {
                chains.Add(order, signs, false);
                chains.Add(order, signs, true);
            }
        }

        return chains;
    }

    [Theory]
    [MemberData(nameof(EveryChain))]
    public void AChainFromAFactMakesEveryLinkHold(Order order, Signs signs, bool conclusionFirst)
    {
        Literal[] chain = Chain(signs);
        Assert.True(TryAdd(chain[0], chain[0]));
        foreach (int link in Links(order))
            Assert.True(conclusionFirst ? TryAdd(chain[link], !chain[link - 1]) : TryAdd(!chain[link - 1], chain[link]));

        Assert.Equal(Count, chain.Count(Holds));
        Assert.True(formula.SearchSteps >= Count, "Every variable was forced, which must have been counted.");
    }

    [Theory]
    [InlineData(Order.Forward)]
    [InlineData(Order.Backward)]
    [InlineData(Order.Outward)]
    [InlineData(Order.Shuffled)]
    public void AChainOfEquivalencesRepairsItsShorterSide(Order order)
    {
        Literal[] chain = Chain(Signs.Random);
        foreach (int link in Links(order))
            Assert.True(TryAdd(!chain[link - 1], chain[link]) && TryAdd(chain[link - 1], !chain[link]));

        Assert.Single(chain.Select(Holds).Distinct());
    }

    [Theory]
    [InlineData(Order.Forward)]
    [InlineData(Order.Backward)]
    public void AChainIntoAContradictionIsRefutedOnce(Order order)
    {
        Literal[] chain = Chain(Signs.True);
        foreach (int link in Links(Order.Forward))
            TryAdd(!chain[link - 1], chain[link]);

        TryAdd(!chain[^2], !chain[^1]);
        Assert.Equal(Count - 1, Links(order).Count(link => !TryAdd(chain[link - 1], chain[link - 1])));
        Assert.True(TryAdd(chain[^1], chain[^1]));
    }

    // The work is checked after every clause, so that a quadratic search fails at once.
    private bool TryAdd(Literal u, Literal v)
    {
        bool added = formula.TryAddClause(u, v);
        Assert.InRange(formula.SearchSteps, 0, MostSearchSteps);
        return added;
    }

    private bool Holds(Literal literal) => formula.Witness[literal.Variable] == literal.Value;

    private Literal[] Chain(Signs signs) =>
        [.. Enumerable.Range(0, Count).Select(variable => new Literal(variable, signs == Signs.Random ? random.Next(2) == 0 : signs == Signs.True))];

    private int[] Links(Order order)
    {
        int[] links = [.. Enumerable.Range(1, Count - 1)];
        if (order == Order.Backward)
            Array.Reverse(links);
        else if (order == Order.Outward)
            links = [.. links.Select(step => (Count / 2) + (step % 2 == 0 ? step / 2 : -(step / 2)))];
        else if (order == Order.Shuffled)
            random.Shuffle(links);

        return links;
    }
}
