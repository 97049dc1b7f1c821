package org.strake.design.common;

import java.util.List;
import org.strake.calculation.Page;
import org.strake.calculation.Term;

/**
 * A finished subject.
 *
 * @param headlines the results that the Summary repeats
 */
public record Subject(Page page, List<Term> headlines) {}
