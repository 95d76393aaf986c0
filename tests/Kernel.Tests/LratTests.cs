namespace Resolver.Kernel.Tests;

public class LratTests
{
    private readonly LratChecker _checker = new(RandomCnf.ToCnf([[1, 2], [-1, 2], [-2, 3], [-3, 4, 5]]));

    [Theory]
    [InlineData(null, new[] { 2 }, new long[] { 1, 2 })]
    [InlineData(null, new[] { 3 }, new long[] { 3, 1, 2 })]
    [InlineData(null, new[] { 1, -1 }, new long[0])]
    [InlineData(null, new[] { 9, -1 }, new long[0])]
    [InlineData(null, new[] { 1 }, new long[] { -2, 1 })]
    [InlineData("forces no literal", new[] { 3 }, new long[] { 1, 2, 3 })]
    [InlineData("without a conflict", new[] { -2 }, new long[] { 3 })]
    [InlineData("without a conflict", new int[0], new long[0])]
    [InlineData("without a conflict", new[] { -3 }, new long[0])]
    [InlineData("not shown to follow", new[] { -3 }, new long[] { -3 })]
    [InlineData("not shown to follow", new[] { -3 }, new long[] { -4 })]
    [InlineData("not a clause", new[] { 2 }, new long[] { 1, 7 })]
    public void A_clause_needs_hints_that_show_it(string? fault, int[] clause, long[] hints)
    {
        var reason = _checker.Add(5, clause, hints);
        (reason is null).ShouldBe(fault is null, reason);
        (reason ?? "").ShouldContain(fault ?? "");
    }

    [Fact]
    public void A_deleted_clause_is_no_hint()
    {
        _checker.Delete(2);
        _checker.Add(5, [2], [1, 2]).ShouldBe("its hint 2 is not a clause");
    }

    [Fact]
    public void A_rejected_clause_leaves_nothing_behind()
    {
        _checker.Add(5, [-2], [3]).ShouldNotBeNull();
        _checker.Add(6, [], [5, 1, 2]).ShouldNotBeNull();
        _checker.IsRefuted.ShouldBeFalse();
    }
}
