namespace MaxNorm.Tests.Engines.TwoSat;

/// <summary>Chains so long that <see cref="IncrementalTwoSat"/> would not finish them in quadratic time.</summary>
public class ChainTests
{
    private const int Count = 300_000;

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
        Assert.True(formula.TryAddClause(chain[0], chain[0]));
        foreach (int link in Links(order))
            Assert.True(conclusionFirst ? formula.TryAddClause(chain[link], !chain[link - 1]) : formula.TryAddClause(!chain[link - 1], chain[link]));

        Assert.Equal(Count, chain.Count(Holds));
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
            Assert.True(formula.TryAddClause(!chain[link - 1], chain[link]) && formula.TryAddClause(chain[link - 1], !chain[link]));

        Assert.Single(chain.Select(Holds).Distinct());
    }

    [Theory]
    [InlineData(Order.Forward)]
    [InlineData(Order.Backward)]
    public void AChainIntoAContradictionIsRefutedOnce(Order order)
    {
        Literal[] chain = Chain(Signs.True);
        foreach (int link in Links(Order.Forward))
            formula.TryAddClause(!chain[link - 1], chain[link]);

        formula.TryAddClause(!chain[^2], !chain[^1]);
        Assert.Equal(Count - 1, Links(order).Count(link => !formula.TryAddClause(chain[link - 1], chain[link - 1])));
        Assert.True(formula.TryAddClause(chain[^1], chain[^1]));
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
